export { freePort, type LocalServer, type StartServer, startChild } from "./child-server.js";
export { findChromium } from "./chromium.js";
export { startMongo } from "./mongo.js";
export { startMariadb, startMysql } from "./mysql.js";
export { startPostgres } from "./postgres.js";
