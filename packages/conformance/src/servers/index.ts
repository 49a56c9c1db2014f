export { freePort, type LocalServer, type StartServer, startChild } from "./child-server.js";
export { findChromium } from "./chromium.js";
export { startMariadb } from "./mariadb.js";
export { startMongo } from "./mongo.js";
export { startPostgres } from "./postgres.js";
