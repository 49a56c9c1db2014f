import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { type StoredThing, thingList } from "../contract.js";
import type { Harness } from "./harness.js";

export async function openMemory(): Promise<Harness> {
  const source = memorySource(thingList);
  let stored: StoredThing[] = [];
  return {
    async load(rows) {
      stored = rows.toReversed();
    },
    page: (input, ...scopes) =>
      scopes
        .reduce(
          (query, orgs) => query.where((row: StoredThing) => orgs.includes(row.org)),
          listQuery(source, input),
        )
        .page(stored),
    async close() {},
  };
}
