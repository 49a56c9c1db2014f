export { drizzleSource } from "./drizzle-source.js";
export type { DrizzleTypes } from "./drizzle-types.js";
export type { DrizzleIndex } from "./indexes/index-statement.js";
export { suggestIndexes } from "./indexes/suggest-indexes.js";
export type { DrizzleQuery } from "./statements/compile-query.js";
