import { Column, is, sql, Table } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { getStorage, type Storage } from "../values/stored.js";
import { type AliasedTable, columnIn } from "./aliased-table.js";
import type { BoundTables, ForeignKey } from "./bound.js";
import { createKeyValue } from "./key-value.js";
import type { Pair } from "./options.js";
import { declaration } from "./table-like.js";

/** The kinds of value that every driver reads and sends back unchanged. */
const keyStorages: readonly Storage[] = ["integer", "text", "uuid"];

/** Undefined for a composite key, for columns of different kinds, and for a view, which may be costly to read whole. */
export function bindForeignKey(
  { from, to, pairs }: { from: AliasedTable; to: AliasedTable; pairs: readonly Pair[] },
  dialect: Dialect,
): ForeignKey | undefined {
  const [local, related] = (pairs.length === 1 && pairs[0]) || [];
  if (!is(local, Column) || !is(related, Column) || !is(to.table, Table)) return undefined;
  const storage = getStorage(local);
  if (!keyStorages.includes(storage) || storage !== getStorage(related)) return undefined;
  if (isPadded(local) !== isPadded(related)) return undefined;
  const collation = (side: AliasedTable, column: Column) =>
    dialect.collation(
      sql`select ${columnIn(side, column).expression} from ${declaration(side.table, side.name)} where false`,
    );
  return {
    column: local,
    local: createKeyValue(from, local, dialect),
    related: createKeyValue(to, related, dialect),
    hasOneCollation:
      storage === "text"
        ? sql`case when ${collation(from, local)} = ${collation(to, related)} then 1 end`
        : undefined,
  };
}

function isPadded({ columnType }: Column): boolean {
  return columnType === "PgChar";
}

/** The list's own column by which a facet is grouped: the field's, or the foreign key that leads to it. */
export function facetColumn(path: string, { fields, relations }: BoundTables): Column | undefined {
  const field = fields.get(path);
  if (field?.isOwn) return field.stored.isComputed ? undefined : field.stored.column;
  return relations.get(path.slice(0, path.indexOf(".")))?.foreignKey?.column;
}
