import { openMysql } from "./backends/mysql.js";
import { describeOn, mysqlEngines } from "./engines/index.js";
import { conform } from "./suites/conform.js";

describeOn(mysqlEngines, (engine) => conform(() => openMysql(engine)));
