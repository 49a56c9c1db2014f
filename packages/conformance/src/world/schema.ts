// The tables that every engine stores, as plain data. Each harness makes its own of them.

export type ValueType =
  | "string"
  | "enum"
  | "int"
  | "number"
  | "bigint"
  | "decimal"
  | "boolean"
  | "timestamp"
  | "day"
  | "uuid"
  | "objectId"
  | "other";

export type TableName = "things" | "companies" | "countries" | "posts" | "labels" | "thingLabels";

export interface ColumnSpec {
  readonly type: ValueType;
  readonly array?: true;
  readonly notNull?: true;
  readonly references?: TableName;
}

export interface RelationSpec {
  readonly kind: "one" | "many";
  readonly to: TableName;
  readonly on: readonly [local: string, foreign: string];
  /** The columns of `thingLabels` that match each side. */
  readonly through?: readonly [local: string, foreign: string];
  /** In SQL it has no table: its row is copied into a JSON column, or is the same row. */
  readonly embedded?: "json" | "columns";
}

export interface TableSpec {
  readonly columns: Readonly<Record<string, ColumnSpec>>;
  readonly relations: Readonly<Record<string, RelationSpec>>;
  /** Fields that each harness computes, or filters with a predicate of its own. */
  readonly derived: Readonly<Record<string, ColumnSpec>>;
}

export const statuses = ["active", "blocked", "new"] as const;

const id: ColumnSpec = { type: "int", notNull: true };
/** Twice the row's `rank`. */
const twice: ColumnSpec = { type: "int" };
const link = (references: TableName): ColumnSpec => ({ type: "int", references });
const arrayOf = (type: ValueType): ColumnSpec => ({ type, array: true });

export const schema: Readonly<Record<TableName, TableSpec>> = {
  things: {
    columns: {
      id,
      // Together, these two are a second key.
      shelf: { type: "string", notNull: true },
      slot: { type: "int", notNull: true },
      org: { type: "int", notNull: true },
      name: { type: "string" },
      status: { type: "enum", notNull: true },
      rank: { type: "int" },
      score: { type: "number" },
      big: { type: "bigint" },
      price: { type: "decimal" },
      done: { type: "boolean" },
      at: { type: "timestamp" },
      day: { type: "day" },
      token: { type: "uuid" },
      ref: { type: "objectId" },
      extra: { type: "other" },
      tags: arrayOf("string"),
      statuses: arrayOf("enum"),
      ranks: arrayOf("int"),
      scores: arrayOf("number"),
      bigs: arrayOf("bigint"),
      prices: arrayOf("decimal"),
      flags: arrayOf("boolean"),
      times: arrayOf("timestamp"),
      days: arrayOf("day"),
      tokens: arrayOf("uuid"),
      refs: arrayOf("objectId"),
      companyId: link("companies"),
      makerId: link("companies"),
      parentId: link("things"),
    },
    relations: {
      company: { kind: "one", to: "companies", on: ["companyId", "id"] },
      maker: { kind: "one", to: "companies", on: ["makerId", "id"] },
      parent: { kind: "one", to: "things", on: ["parentId", "id"] },
      facts: { kind: "one", to: "things", on: ["parentId", "id"], embedded: "json" },
      own: { kind: "one", to: "things", on: ["id", "id"], embedded: "columns" },
      children: { kind: "many", to: "things", on: ["id", "parentId"] },
      posts: { kind: "many", to: "posts", on: ["id", "thingId"] },
      labels: { kind: "many", to: "labels", on: ["id", "id"], through: ["thingId", "labelId"] },
    },
    // `ranked` says whether there is a rank, and is a custom filter in the list's own table.
    derived: { twice, postCount: id, ranked: { type: "boolean", notNull: true } },
  },
  companies: {
    columns: {
      id,
      name: { type: "string", notNull: true },
      rank: { type: "int" },
      countryId: link("countries"),
    },
    relations: {
      country: { kind: "one", to: "countries", on: ["countryId", "id"] },
      things: { kind: "many", to: "things", on: ["id", "companyId"] },
    },
    derived: { twice },
  },
  countries: { columns: { id, name: { type: "string" } }, relations: {}, derived: {} },
  posts: {
    columns: {
      id,
      title: { type: "string" },
      rank: { type: "int" },
      tags: arrayOf("string"),
      thingId: link("things"),
      editorId: link("companies"),
    },
    relations: { editor: { kind: "one", to: "companies", on: ["editorId", "id"] } },
    derived: { twice },
  },
  labels: {
    columns: { id, text: { type: "string", notNull: true } },
    relations: {
      things: { kind: "many", to: "things", on: ["id", "id"], through: ["labelId", "thingId"] },
    },
    derived: {},
  },
  thingLabels: {
    columns: { id, thingId: link("things"), labelId: link("labels") },
    relations: {},
    derived: {},
  },
};

export const tableNames = Object.keys(schema) as TableName[];

export function mapValues<TKey extends string, TFrom, TTo>(
  object: Readonly<Record<TKey, TFrom>>,
  change: (value: TFrom, key: TKey) => TTo,
): Record<TKey, TTo> {
  const entries = Object.entries<TFrom>(object);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, change(value, key as TKey)]),
  ) as Record<TKey, TTo>;
}
