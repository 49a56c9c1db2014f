import { isScalar } from "@listwise/core/internal/contract";
import { type SQL, sql } from "drizzle-orm";
import type { BoundRelation, BoundTables } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { allOf } from "./logic.js";
import { commas, type Select } from "./select.js";

/** The order of a `many`'s rows, and the paths that it reads. */
export function planRelatedOrder(
  { node, identity }: BoundRelation,
  { dialect, fields }: BoundTables,
): { sorted: string[]; orderBy: SQL[] } {
  // Without a primary key, every returned field breaks ties, so that the order ignores the projection.
  const tieBreakers = [...(identity.length > 0 ? [] : fields.values())].filter(
    ({ node: field }) => field.within === node.path && isScalar(field) && !field.hidden,
  );
  return {
    sorted: [...node.orderBy, ...tieBreakers.map((field) => field.node)].map(({ path }) => path),
    orderBy: [
      ...node.orderBy.map((order) => dialect.order(fields.at(order.path).value, order)),
      ...[...identity, ...tieBreakers].map(({ value }) => value),
    ],
  };
}

/** Keeps each parent's first rows. A window does it everywhere, and MariaDB has no LATERAL. */
export function firstOfEach(
  statement: Select & { select: Record<string, SQL> },
  { node, link, identity }: BoundRelation,
): Select {
  if (node.limit === undefined) return statement;
  const { select, from, where = allOf([]), orderBy = [] } = statement;
  // A row that several ways through junction tables lead to takes up one place.
  const rank = sql.raw(identity.length > 0 ? "dense_rank()" : "row_number()");
  const parent = commas(link.partition);
  const order = orderBy.length > 0 ? sql` order by ${commas(orderBy)}` : undefined;
  const columns = Object.entries<SQL>(select).map(([path, value], index) => {
    const name = sql.raw(`c${index}`);
    return {
      path,
      inner: sql`${value} as ${name}`,
      outer: sql`ranked.${name}`.mapWith(mappedWith(value).decoder),
    };
  });
  const place = sql`${rank} over (partition by ${parent}${order}) as place`;
  return {
    select: Object.fromEntries(columns.map(({ path, outer }) => [path, outer])),
    from: sql`(select ${commas(columns.map(({ inner }) => inner))}, ${place} from ${from} where ${where}) ranked`,
    orderBy: [sql`ranked.place`],
    where: sql`ranked.place <= ${node.limit}`,
  };
}
