export { type MongoTypes, mongoSource } from "./mongo-source.js";
