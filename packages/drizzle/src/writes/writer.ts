import type { Run, Writer } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import type { PlainObject } from "@listwise/core/internal/data";
import type { SQL } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { DrizzleTypes } from "../drizzle-types.js";
import type { Where } from "../statements/operators.js";
import type { Destination } from "./statements.js";
import { createTarget, type Target } from "./target.js";
import { withReturning } from "./with-returning.js";
import { holdWithin, scopeWithin } from "./within.js";
import { withoutReturning } from "./without-returning.js";

export function createWriter(bound: BoundTables, compileWhere: Where): Writer<DrizzleTypes> {
  const { table, dialect } = bound;
  const statements = dialect.hasReturning ? withReturning : withoutReturning;
  // Not at start-up, since most sources are never written to, and need not be fit for it.
  let target: Target | undefined;

  function getDestination(run: Run<DrizzleTypes>, values: PlainObject = {}): Destination {
    target ??= createTarget(table, dialect);
    // Drizzle would drop a misspelt value without a word.
    assertKnownKeys(values, target.columns, `the values for "${target.name}"`);
    return { ...target, db: getPrimary(run) };
  }
  const readBack = (row: SQL, run: Run<DrizzleTypes>) => ({
    ...run,
    db: getPrimary(run),
    scopes: [row],
  });

  return {
    add: async (values, run) =>
      readBack(
        await statements.insert(holdWithin(values, run.within), getDestination(run, values)),
        run,
      ),
    async update({ where, changes }, run) {
      const matching = compileWhere(where, run.scopes);
      const held = holdWithin(changes, run.within);
      // Setting a column to its own value would still fire its triggers, and need the right to.
      const given = Object.fromEntries(Object.keys(changes).map((name) => [name, held[name]]));
      const row = await statements.update(given, matching, getDestination(run, changes));
      return row && readBack(row, run);
    },
    delete: (where, run) => statements.delete(compileWhere(where, run.scopes), getDestination(run)),
    scopeWithin: (values) => scopeWithin(values, bound),
  };
}

/** Under `withReplicas`, a select would go to a replica that may not have the write yet. */
function getPrimary({ db }: Run<DrizzleTypes>): DrizzleTypes["database"] {
  return Reflect.get(db, "$primary") ?? db;
}
