import { mapValues, type RelationSpec, schema, type TableName, tableNames } from "./schema.js";

export type Entry = Readonly<Record<string, unknown>>;

/** The rows of each table, in the order of their ids. */
export type World = Record<TableName, Entry[]>;

/**
 * Fills in the columns that rows leave out, and gives each row its relations and derived fields.
 * Those are not enumerable, so spreading a row gives its columns alone.
 */
export function worldOf(given: Partial<World>): World {
  const world = mapValues(schema, ({ columns }, table) =>
    (given[table] ?? []).map((row): Entry => mapValues(columns, (_, name) => row[name] ?? null)),
  );
  for (const table of tableNames) {
    for (const row of world[table]) {
      const related = mapValues(schema[table].relations, (it) => follow(row, it, world));
      const derived = {
        twice: row.rank === null ? null : Number(row.rank) * 2,
        postCount: Array.isArray(related.posts) ? related.posts.length : null,
        ranked: row.rank !== null,
      };
      Object.defineProperties(
        row,
        mapValues({ ...related, ...derived }, (value) => ({ value })),
      );
    }
  }
  return world;
}

function follow(row: Entry, relation: RelationSpec, world: World): Entry[] | Entry | null {
  const { kind, to, on, through } = relation;
  const keys = through
    ? world.thingLabels.filter((it) => it[through[0]] === row[on[0]]).map((it) => it[through[1]])
    : [row[on[0]]];
  const found = world[to].filter((other) => other[on[1]] !== null && keys.includes(other[on[1]]));
  return kind === "many" ? found : (found[0] ?? null);
}
