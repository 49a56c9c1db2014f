import { npmVersion } from "drizzle-orm/version";

export const isDrizzle1: boolean = !npmVersion.startsWith("0.");

/**
 * A dialect's function for tables or schemas whose columns are stored in snake case. Drizzle 1.0
 * has its own. In 0.x it is the usual one, and the database is given `casing`.
 */
export function snakeCase<TDefine>(
  dialect: object,
  kind: "table" | "schema",
  usual: TDefine,
): TDefine {
  return isDrizzle1 ? Reflect.get(dialect, "snakeCase")[kind] : usual;
}
