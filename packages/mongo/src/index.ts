export { mongoSource } from "./mongo-source.js";
export type { MongoTypes } from "./mongo-types.js";
