import { type AnyList, decimal, type Fields, ListContractError } from "@listwise/core";
import { bindLooseColumns, type ContractNode } from "@listwise/core/backend";
import { isScalar, readSchema } from "@listwise/core/internal/contract";
import { isPlainObject, own } from "@listwise/core/internal/data";
import { Column, is, SQL, Table } from "drizzle-orm";
import * as z from "zod";
import type { Dialect } from "../dialects/dialect.js";
import { elementColumn } from "../drizzle-internals.js";
import { getStorage, returnsType } from "../values/stored.js";
import { primaryKey } from "./constraints.js";
import type { RelationBinding, TableBinding, TableLike } from "./options.js";
import { getColumns, getName } from "./table-like.js";

/** Gives a loose list a field for each column that it does not declare. */
export function addColumnFields(
  list: AnyList,
  {
    table,
    dialect,
    columns = {},
    relations,
  }: TableBinding & { table: TableLike; dialect: Dialect },
): AnyList {
  return bindLooseColumns(list, () => {
    const renamed = Object.entries(columns);
    // A column that a declared field is bound to obeys that field, and has no second way in.
    const taken = [
      ...Object.values(columns),
      ...embeddedColumns(list["~model"].roots, relations, table),
    ];
    const free = Object.entries(getColumns(table)).filter(
      ([, column]) => !taken.some((other) => isSame(other, column)),
    );
    const key = primaryKey(table, dialect).flatMap(
      (column) => [...renamed, ...free].find(([, other]) => isSame(other, column))?.[0] ?? [],
    );
    const givenKey = [list["~model"].loose?.options.key ?? []].flat();
    if (key.length === 0 && givenKey.length === 0) {
      throw new ListContractError(
        `"${getName(table)}" has no primary key, so looseList() needs a "key".`,
      );
    }
    // A view or subquery is trusted to have a value in its key.
    const isTrusted = (name: string) => !is(table, Table) && givenKey.includes(name);
    const fields = free.map(([name, column]) => [name, toField(column, isTrusted(name))]);
    return { key, fields: Object.fromEntries(fields) };
  });
}

/** The JSON columns and the groups' columns that `relations` names. */
function embeddedColumns(
  nodes: readonly ContractNode[],
  relations: TableBinding["relations"],
  table: TableLike,
): unknown[] {
  return nodes.flatMap((node) => {
    const given = own(relations, node.name);
    if (node.kind !== "one" || !given) return [];
    if (!isPlainObject(given)) return [given];
    const group: RelationBinding = given;
    if (group.table || !group.columns) return [];
    const columns = node.children.map(
      ({ name }) => own(group.columns, name) ?? own(getColumns(table), name),
    );
    return [...columns, ...embeddedColumns(node.children, group.relations, table)];
  });
}

/** Not by identity: an alias, a view and a subquery make a new object each time that they are asked. */
function isSame(a: unknown, b: unknown): boolean {
  if (is(a, Column) && is(b, Column)) return a.name === b.name;
  return is(a, SQL.Aliased) && is(b, SQL.Aliased) && a.fieldAlias === b.fieldAlias;
}

function toField(column: unknown, isTrusted: boolean): Fields[string] {
  if (!is(column, Column)) return z.unknown();
  const schema = column.notNull || isTrusted ? toSchema(column) : z.nullable(toSchema(column));
  return { kind: "field", schema, options: { filter: true, sort: isScalar(readSchema(schema)) } };
}

function toSchema(column: Column): z.ZodType {
  const { enumValues } = column;
  const element = elementColumn(column);
  if (element) return z.array(toSchema(element).nullable());
  if (returnsType(column, "bigint")) return z.bigint();
  switch (getStorage(column)) {
    case "text":
    case "enum":
      return enumValues?.length ? z.enum(enumValues) : z.string();
    case "uuid":
      return z.guid();
    case "integer":
      return returnsType(column, "string") ? z.bigint() : z.int();
    case "float":
      return z.number();
    case "decimal":
      return returnsType(column, "number") ? z.number() : decimal();
    case "boolean":
      return z.boolean();
    case "timestamp":
      return z.date();
    case "date":
      return returnsType(column, "date") ? z.date() : z.iso.date();
    default:
      return z.unknown();
  }
}
