export { type ChildServer, freePort, startChild } from "../servers/child-server.js";
export { addressOf, describeOn } from "./describe-on.js";
export { type Engine, mysqlEngines } from "./names.js";
export { type Throwaway, throwawayMongo, throwawayMysql, throwawayPostgres } from "./throwaway.js";
