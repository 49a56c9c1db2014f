import { defineList, field, listQuery, many } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import type { Column, Table, View } from "drizzle-orm";
import { expect, it } from "vitest";
import * as z from "zod";
import { firstSeed, seededDice } from "../random/dice.js";
import { matchingIds } from "../storage/walks.js";

// Keys that are equal only to the database, in random rows. Its own join says which belong together.

/** The types of a parent's and a child's column, as SQL and for Drizzle, and values as SQL. */
export interface KeyKind<TColumn> {
  readonly types: readonly [string, string];
  readonly columns: readonly [() => TColumn, () => TColumn];
  readonly values: readonly string[];
}

type WithCode = (Table | View) & { code: Column };

export interface KeyEngine<TColumn> {
  readonly db: unknown;
  /** Gives the rows as objects. */
  run(statement: string): Promise<Record<string, unknown>[]>;
  /** Each has an integer `id`, and this `code`. */
  declare(name: string, code: TColumn): Record<(typeof shapes)[number], WithCode>;
}

const shapes = ["withKey", "withoutKey", "view"] as const;

const id = field(z.int(), { filter: true, facet: true });
const list = defineList({
  fields: {
    id: z.int(),
    all: many({ id }),
    last: many({ id: z.int() }, { sort: ["-id"], limit: 2 }),
  },
  key: "id",
  pagination: "cursor",
});

const rounds = Math.ceil(Number(process.env.TEST_RUNS ?? 40) / 30);

export function randomKeySuite<TColumn>(
  getEngine: () => KeyEngine<TColumn>,
  kinds: readonly KeyKind<TColumn>[],
): void {
  it.each(kinds.map((kind) => [...kind.types, kind] as const))(
    "relates a key of %s to one of %s as the join does",
    async (local, foreign, { columns, values }) => {
      const { db, run, declare } = getEngine();
      const parents = declare("parents", columns[0]());
      const children = declare("children", columns[1]()).withKey as WithCode & { id: Column };
      const dice = seededDice(firstSeed);
      let pairs = 0;
      for (let round = 0; round < rounds; round++) {
        for (const [name, type] of [
          ["parents", local],
          ["children", foreign],
        ]) {
          const rows = Array.from(
            { length: 12 },
            (_, at) => `(${at + 1}, ${dice.pick([...values, "null"])})`,
          );
          await run(`drop table if exists ${name}`);
          await run(`create table ${name} (id integer primary key, code ${type})`);
          await run(`insert into ${name} values ${rows}`);
        }
        const joined = await run(
          "select p.id as parent, c.id as child from parents p join children c on c.code = p.code order by c.id",
        );
        pairs += joined.length;
        const items = Array.from({ length: 12 }, (_, at) => {
          const all = joined.flatMap(({ parent, child }) =>
            parent === at + 1 ? { id: child } : [],
          );
          return { id: at + 1, all, last: all.toReversed().slice(0, 2) };
        });
        const wanted = 1 + dice.below(12);
        const idsWhere = (has: boolean) =>
          items.flatMap((it) => (it.all.some((child) => child.id === wanted) === has ? it.id : []));

        for (const shape of shapes) {
          const relation = { table: children, on: [parents[shape].code, children.code] };
          const relations = { all: relation, last: relation } as never;
          const source = drizzleSource(list as never, parents[shape], { relations });
          const page = Object(
            await listQuery(source, { facets: ["all.id"] } as never).page(db as never),
          );
          expect(page.items, shape).toEqual(items);
          const counted = page.facets["all.id"].find(
            (it: { value: number }) => it.value === wanted,
          );
          expect(counted?.count ?? 0, shape).toBe(idsWhere(true).length);
          for (const quantifier of ["some", "none"]) {
            const filter = { all: { [quantifier]: { id: wanted } } };
            expect(await matchingIds(source as never, db, filter), shape).toEqual(
              idsWhere(quantifier === "some"),
            );
          }
        }
      }
      expect(pairs).toBeGreaterThan(rounds * 5);
    },
  );
}
