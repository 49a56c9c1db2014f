export { type DrizzleTypes, drizzleSource } from "./drizzle-source.js";
