import { memoize } from "@listwise/core/internal/data";
import { sql } from "drizzle-orm";
import type { BoundRelation, ForeignKey } from "../binding/bound.js";
import type { Execute } from "./select.js";

/** Gives a relation's foreign key, unless a test of that column would compare otherwise than the join does. */
export type FindUsableKey = (relation: BoundRelation) => Promise<ForeignKey | undefined>;

/** Asks each database once whether the two columns of a key of text have the same collation. */
export function createKeyChecker(): (db: object, execute: Execute) => FindUsableKey {
  const answersOf = memoize((_client: object) => new Map<string, boolean>());
  return (db, execute) =>
    async ({ node, foreignKey }) => {
      const isSame = foreignKey?.hasOneCollation;
      if (!isSame) return foreignKey;
      // A transaction does not say which client it belongs to.
      const answers = answersOf(Reflect.get(db, "$client") ?? db);
      if (!answers.has(node.path)) {
        const [row] = await execute({ select: { isSame }, from: sql`(select 1) one` });
        answers.set(node.path, !!row?.isSame);
      }
      return answers.get(node.path) ? foreignKey : undefined;
    };
}
