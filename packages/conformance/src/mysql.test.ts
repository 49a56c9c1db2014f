import { openMysql } from "./backends/mysql.js";
import { describeOn } from "./engines/index.js";
import { conform } from "./suites/conform.js";

describeOn("MySQL", () => conform(openMysql));
