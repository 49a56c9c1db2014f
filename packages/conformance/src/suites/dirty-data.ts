import { type CursorPage, ListDataError, listQuery, type Page } from "@listwise/core";
import { expect } from "vitest";
import { forge } from "../fuzz/forge.js";
import { anyContract, type ContractSpec, fieldsIn, listOf } from "../random/contracts.js";
import type { Dice } from "../random/dice.js";
import { expectedRows } from "../random/oracle.js";
import { pools } from "../random/values.js";
import { schema } from "../world/schema.js";
import type { Entry } from "../world/world.js";
import { caseOf, createProperty } from "./property.js";
import { type Subject, walk } from "./subject.js";

const idsOf = (rows: readonly unknown[]) => rows.map((row) => Number(Object(row).id));
const inOrder = (ids: number[]) => ids.toSorted((a, b) => a - b);

/** A contract of stored columns alone, and a sort by some of them. */
function anySortedContract(dice: Dice) {
  const { fields, ...rest } = anyContract(dice, []);
  const stored = Object.entries(fields).filter(([name]) => name in schema.things.columns);
  const contract: ContractSpec = { ...rest, fields: Object.fromEntries(stored) };
  const sortable = fieldsIn(contract.fields, false).filter(({ sort }) => sort);
  const sorted = [...new Set([dice.pick(sortable), ...dice.several(2, () => dice.pick(sortable))])];
  const sort = sorted.map(({ path }) => dice.pick(["", "-"]) + path);
  const order = [...sorted, ...sortable.filter(({ path }) => contract.key.includes(path))];
  return { contract, sort, order: order.filter(({ path }) => path !== "id") };
}

export function spoiledValueSuite({ harness }: Subject): void {
  const property = createProperty(harness);

  property(
    "gives every row once, or an error that names the field",
    1,
    async (dice, { things }) => {
      const { contract, sort, order } = anySortedContract(dice);
      const spoilable = order.filter((field) => harness().misfits(field).length > 0);
      if (spoilable.length === 0) return;
      const source = harness().bind(listOf(contract, { pagination: "cursor" }), 0);
      const limit = 3 + dice.below(9);
      const query = (cursor: string | null) => listQuery(source, { sort, limit, cursor } as object);
      const read = async (cursor: string | null) =>
        (await query(cursor).page(harness().db)) as CursorPage<Entry>;
      const walked = async (way: "nextCursor" | "prevCursor", from: string | null) =>
        (await walk(read, { way, from })).flatMap(({ items }) => items);

      // A place in the middle, from before the spoiling. The walks from there cover the list.
      const onward = (await read((await read(null)).nextCursor)).nextCursor ?? "";
      const back = forge(onward, ([version, , binding, position]) => [
        version,
        "<=",
        binding,
        position,
      ]);

      const field = dice.pick(spoilable);
      const spoiled = [
        ...new Set([dice.pick(things), ...dice.several(4, () => dice.pick(things))]),
      ];
      const misfits = spoiled.map(() => dice.pick(harness().misfits(field)));
      for (const [index, thing] of spoiled.entries()) {
        await harness().spoil(thing, field.path, misfits[index]);
      }

      const readers = {
        forward: () => walked("nextCursor", null),
        outward: async () => [
          ...(await walked("prevCursor", back)),
          ...(await walked("nextCursor", onward)),
        ],
        all: () => query(null).all(harness().db),
        async iterate() {
          const items = [];
          for await (const item of query(null).iterate(harness().db, { batchSize: limit })) {
            if (items.push(item) > things.length) break;
          }
          return items;
        },
      };
      for (const [name, readAll] of Object.entries(readers)) {
        const outcome = await readAll().catch((error: Error) => error);
        const description = caseOf(
          name,
          sort,
          contract.key,
          limit,
          field.path,
          idsOf(spoiled),
          misfits,
        );
        if (Array.isArray(outcome)) {
          expect(inOrder(idsOf(outcome)), description).toEqual(idsOf(things));
          expect(caseOf(outcome), description).not.toMatch(/Invalid Date|\[object/);
        } else {
          expect(outcome, description).toBeInstanceOf(ListDataError);
          // A spoiled part of the key may have made it another row's.
          expect(outcome.message, description).toMatch(
            new RegExp(`^"(\\w+, )*${field.path}(, \\w+)*" does not fit the contract: .+\\. \\w`),
          );
        }
      }
      await harness().write([], idsOf(spoiled));
      await harness().write(spoiled, []);
    },
  );
}

/** Changes all that it can reach, as a careless mapper might. */
function mutate(item: Entry): Entry {
  const { id } = item;
  for (const [name, value] of Object.entries(item)) {
    if (value instanceof Date) value.setTime(5);
    if (Array.isArray(value)) value.length = 0;
    Object.assign(item, { [name]: "hidden" });
  }
  return { id };
}

export function changingRowSuite({ harness }: Subject): void {
  const property = createProperty(harness);

  property(
    "repeats no key in a page, and loses no row that stays, whatever mappers and writers do",
    1 / 4,
    async (dice, { things }) => {
      const { contract, sort, order } = anySortedContract(dice);
      const moving = order.filter(({ path }) => !contract.key.includes(path));
      const current = new Map(things.map((thing) => [thing.id, thing]));
      const touched = new Set<number>();
      const replace = async (rows: Entry[]) => {
        await harness().write([], idsOf(rows));
        await harness().write(rows, []);
      };

      // After a statement, a row that it has just returned moves to the other side of the nulls.
      let movesLeft = 0;
      const move = async (rows: readonly Entry[]) => {
        const [field] = moving;
        if (!field || rows.length === 0 || movesLeft-- <= 0) return;
        const thing = current.get(dice.pick(rows).id) ?? {};
        const value =
          field.notNull || thing[field.path] === null ? dice.pick(pools[field.type]) : null;
        const moved = { ...thing, [field.path]: value };
        current.set(thing.id, moved);
        touched.add(Number(thing.id));
        await replace([moved]);
      };
      const query = (options: object, input: object) => {
        const { list, backend } = harness().bind(listOf(contract, options), 0);
        const rows: typeof backend.rows = async (...args) => {
          const found = await backend.rows(...args);
          await move(found);
          return found;
        };
        const source = { list, backend: { ...backend, rows } };
        return listQuery(source, { sort, ...input } as object).map(mutate);
      };
      const due = idsOf(expectedRows(things, contract, { filter: {}, sort }));
      const expectStayers = (items: readonly Entry[]) =>
        expect(
          idsOf(items).filter((id) => !touched.has(id)),
          caseOf(contract, sort),
        ).toEqual(due.filter((id) => !touched.has(id)));
      const expectNoRepeat = (items: readonly Entry[]) =>
        expect(idsOf(items), caseOf(contract, sort)).toEqual([...new Set(idsOf(items))]);

      movesLeft = 1;
      const whole = (await query({}, { limit: 100 }).page(harness().db)) as Page<Entry>;
      expectNoRepeat(whole.items);
      expectStayers(whole.items);
      expect(whole.total).toBeLessThanOrEqual(things.length);

      movesLeft = 6;
      const limit = 4 + dice.below(12);
      const read = async (cursor: string | null) =>
        (await query({ pagination: "cursor" }, { limit, cursor }).page(
          harness().db,
        )) as CursorPage<Entry>;
      const pages = await walk(read, { way: "nextCursor" });
      for (const { items } of pages) expectNoRepeat(items);
      expectStayers(pages.flatMap(({ items }) => items));

      movesLeft = 3;
      const iterated: Entry[] = [];
      for await (const item of query({}, {}).iterate(harness().db, { batchSize: limit }))
        iterated.push(item);
      expectStayers(iterated);

      await replace(things.filter(({ id }) => touched.has(Number(id))));
    },
  );
}
