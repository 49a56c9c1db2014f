import { openLibsql, openSqlJs } from "./backends/sqlite.js";
import { describeOn } from "./engines/index.js";
import { conform, layoutParts } from "./suites/conform.js";

describeOn("libsql", () => conform(openLibsql));
describeOn("sql.js", () => conform(openSqlJs, layoutParts));
