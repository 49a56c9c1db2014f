import { memorySource } from "@listwise/core/memory";
import type { Entry } from "../world/world.js";
import type { Harness } from "./harness.js";

export async function openMemory(): Promise<Harness> {
  const db: Entry[] = [];
  const replace = (rows: readonly Entry[]) => void db.splice(0, db.length, ...rows);
  return {
    db,
    load: async (world) => replace(world.things.toReversed()),
    write: async (added, deletedIds) =>
      replace([...db.filter(({ id }) => !deletedIds.includes(Number(id))), ...added]),
    misfits: () => [
      null,
      undefined,
      "n/a",
      "12",
      1.5,
      Number.NaN,
      true,
      new Date(Number.NaN),
      [1],
      {},
    ],
    spoil: async (thing, column, misfit) =>
      replace(db.map((row) => (row.id === thing.id ? { ...thing, [column]: misfit } : row))),
    bind: (list) => memorySource(list),
    bindsScopes: false,
    except: (_, ids) => (row: Entry) => !ids.includes(Number(row.id)),
    scope: (orgs) => (row: Entry) => orgs.includes(Number(row.org)),
    async close() {},
  };
}
