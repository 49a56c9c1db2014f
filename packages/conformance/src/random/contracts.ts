import {
  type AnyList,
  decimal,
  defineList,
  type Fields,
  field,
  many,
  objectId,
  one,
} from "@listwise/core";
import * as z from "zod";
import {
  type ColumnSpec,
  mapValues,
  schema,
  statuses,
  type TableName,
  type ValueType,
} from "../world/schema.js";
import type { Dice } from "./dice.js";
import type { Filter } from "./inputs.js";

/** A contract as plain data, which the oracle reads in place of anything that Listwise made of it. */
export interface ContractSpec {
  readonly fields: Specs;
  readonly key: readonly string[];
  readonly timeZone: string;
  /** Set if a search is ranked. */
  readonly ranked?: { readonly defaultSort: readonly string[] };
  /** Picks among the ways in which a harness can bind it. */
  readonly salt: number;
}

export type Specs = Readonly<Record<string, FieldSpec | RelationSpec>>;

export interface FieldSpec extends ColumnSpec {
  readonly kind: "field";
  readonly hidden: boolean;
  readonly sort: "first" | "last" | false;
  readonly search: boolean | "exact";
  readonly facet: boolean;
  /** The name of the field that labels its facet. */
  readonly label?: string;
  readonly stats: boolean;
  /** Its groups have the same label as its facet. */
  readonly group: boolean;
  readonly weight?: number;
  readonly aggregate?: AggregateSpec;
}

export interface AggregateSpec {
  readonly take: "count" | "sum" | "avg" | "min" | "max";
  /** From beside the field to the last `many`, and on from there to the values. */
  readonly rows: string;
  readonly value?: string;
  readonly where: Filter;
}

export interface RelationSpec {
  readonly kind: "one" | "many";
  readonly hidden: boolean;
  readonly fields: Specs;
  /** How a `many` returns its rows. */
  readonly sort?: readonly string[];
  readonly limit?: number;
}

interface Place {
  readonly table: TableName;
  readonly depth: number;
  readonly hidden: boolean;
  readonly kinds: readonly RelationSpec["kind"][];
  readonly isInMany?: boolean;
  /** JSON holds only what is stored, and no related rows. */
  readonly isInJson?: boolean;
}

export const timeZones = ["UTC", "Europe/Paris", "America/Lima", "Asia/Tokyo"];

/** Some of a thing's fields, and some of its relations, to a depth of three. */
export function anyContract(dice: Dice, kinds: Place["kinds"] = ["one", "many"]): ContractSpec {
  const key = dice.oneIn(4) ? ["shelf", "slot"] : ["id"];
  const place = { table: "things", depth: 0, hidden: false, kinds } as const;
  const own = anyFields(dice, place, ["id", ...key]);
  return { fields: own, key, timeZone: dice.pick(timeZones), salt: 1 + dice.below(2 ** 31 - 1) };
}

function anyFields(dice: Dice, place: Place, needed: readonly string[]): Specs {
  const { columns, derived, relations } = schema[place.table];
  const available = Object.entries({ ...columns, ...(!place.isInJson && derived) }).filter(
    ([name, { references }]) =>
      !references && name !== "org" && (name !== "ranked" || place.depth === 0),
  );
  const chosen = [
    ...available.filter(([name]) => needed.includes(name)),
    ...Array.from({ length: place.depth === 0 ? 5 : 2 }, () => dice.pick(available)),
  ];
  const specs: Record<string, FieldSpec | RelationSpec> = {};
  for (const [name, column] of chosen) {
    const isCustom = name === "ranked";
    const hidden = isCustom || (!needed.includes(name) && dice.oneIn(6));
    const isShown = !hidden && !place.hidden && column.type !== "other";
    specs[name] = {
      ...column,
      kind: "field",
      hidden,
      sort: isShown && !column.array && dice.pick(["last", "last", "first"] as const),
      search: isSearchable(column) && dice.pick([true, true, true, "exact", false, false] as const),
      facet: isShown && column.type !== "timestamp",
      stats: isShown && !column.array && !place.isInMany && statsTypes.includes(column.type),
      group: isShown && !(column.array && column.type === "timestamp"),
    };
  }
  addLabels(dice, specs);
  for (const [name, { kind, to, embedded }] of Object.entries(relations)) {
    if (place.isInJson && embedded !== "json") continue;
    if (place.depth === 3 || !place.kinds.includes(kind) || !dice.oneIn(3 + 2 * place.depth))
      continue;
    const hidden = dice.oneIn(3);
    const inner = {
      ...place,
      table: to,
      depth: place.depth + 1,
      hidden: hidden || place.hidden,
      isInMany: place.isInMany || kind === "many",
      isInJson: embedded === "json",
    };
    // A group whose columns are all null would be absent in SQL alone.
    const fields = anyFields(dice, inner, embedded === "columns" ? ["id"] : []);
    specs[name] = { kind, hidden, fields, ...(kind === "many" && anyArrangement(dice, fields)) };
  }
  return specs;
}

export const statsTypes = ["int", "number", "bigint", "decimal", "timestamp", "day"];

function addLabels(dice: Dice, specs: Record<string, FieldSpec | RelationSpec>): void {
  const facets = fieldsIn(specs, false).filter(({ facet, array }) => facet && !array);
  const texts = facets.filter(({ type }) => type === "string" || type === "enum");
  for (const { path, ...spec } of texts.length > 0 ? facets : []) {
    if (dice.oneIn(2)) specs[path] = { ...spec, label: dice.pick(texts).path };
  }
}

export function isSearchable({ type, array }: ColumnSpec): boolean {
  return ["string", "enum", ...(array ? [] : ["int", "bigint", "uuid", "objectId"])].includes(type);
}

function anyArrangement(dice: Dice, specs: Specs): Pick<RelationSpec, "sort" | "limit"> {
  const scalars = fieldsIn(specs, false).filter(({ array, type }) => !array && type !== "other");
  const paths = scalars.length > 0 ? dice.several(2, () => dice.pick(scalars).path) : [];
  return {
    sort: [...new Set(paths)].map((path) => dice.pick([path, `-${path}`])),
    ...(dice.oneIn(2) && { limit: 1 + dice.below(3) }),
  };
}

const schemas: Record<ValueType, z.ZodType> = {
  string: z.string(),
  enum: z.enum(statuses),
  int: z.int(),
  number: z.number(),
  bigint: z.bigint(),
  decimal: decimal(),
  boolean: z.boolean(),
  timestamp: z.date(),
  day: z.iso.date(),
  uuid: z.uuid(),
  objectId: objectId(),
  other: z.object({ tags: z.array(z.string()) }),
};

export function listOf(
  { fields, key, timeZone, ranked }: ContractSpec,
  options: object = {},
): AnyList {
  return defineList({
    fields: fieldsOf(fields),
    key: key as never,
    timeZone,
    ...(ranked && { rank: true, ...(ranked as object) }),
    ...options,
  });
}

function fieldsOf(specs: Specs): Fields {
  return mapValues(specs, (spec) => {
    const { hidden } = spec;
    if (spec.kind === "one") return one(fieldsOf(spec.fields), { nullable: true, hidden });
    if (spec.kind !== "field") {
      const { kind, fields, ...options } = spec;
      return many(fieldsOf(fields), options as never);
    }
    const { type, array, notNull, sort, search, weight, label, stats, aggregate } = spec;
    const facet = label ? { label } : spec.facet;
    const group = label ? { label } : spec.group;
    const value = array ? z.array(schemas[type].nullable()) : schemas[type];
    const options = {
      filter: true,
      sort: sort && { nulls: sort },
      search: search && weight ? { weight, exact: search === "exact" } : search,
      aggregate: aggregate && {
        [aggregate.take]: [aggregate.rows, aggregate.value ?? []].flat().join("."),
        where: aggregate.where,
      },
      facet,
      stats,
      group,
      hidden,
    };
    return field(notNull ? value : value.nullable(), options as never);
  });
}

/** Every field with its path. Those inside a `many` are left out unless they are asked for. */
export function fieldsIn(specs: Specs, throughMany: boolean): (FieldSpec & { path: string })[] {
  return Object.entries(specs).flatMap(([name, spec]) => {
    if (spec.kind === "field") return { ...spec, path: name };
    if (spec.kind === "many" && !throughMany) return [];
    return fieldsIn(spec.fields, throughMany).map((it) => ({ ...it, path: `${name}.${it.path}` }));
  });
}
