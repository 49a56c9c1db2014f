export { drizzleSource } from "./drizzle-source.js";
export type { DrizzleTypes } from "./drizzle-types.js";
