import * as my from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import { createConnection } from "mysql2/promise";
import initSqlJs from "sql.js";
import { beforeAll } from "vitest";
import { describeOn, mysqlEngines, throwawayMysql, throwawayPostgres } from "../engines/index.js";
import { type KeyEngine, type KeyKind, randomKeySuite } from "./random-keys.js";

const words = ["'ada'", "'Ada'", "'ADA'", "'ada '", "'adá'", "'bo'"];
const numbers = ["1", "1.0", "1.00", "2", "2.50", "2.5"];

type Declared = () => unknown;

const kind = (
  [local, localColumn]: [string, Declared],
  [foreign, foreignColumn]: [string, Declared],
  values = words,
): KeyKind<never> => ({
  types: [local, foreign],
  columns: [localColumn as () => never, foreignColumn as () => never],
  values,
});
const alike = (type: string, column: Declared, values = words) =>
  kind([type, column], [type, column], values);

describeOn("Postgres", () => {
  let engine: KeyEngine<never>;
  beforeAll(async () => {
    const { url, drop } = await throwawayPostgres();
    const db = drizzlePg(url);
    await db.execute("create extension citext");
    await db.execute(
      "create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false)",
    );
    engine = {
      db,
      run: async (statement) => (await db.$client.query(statement)).rows,
      declare: (name, code: ReturnType<typeof pg.text>) => ({
        withKey: pg.pgTable(name, { id: pg.integer().primaryKey(), code }),
        withoutKey: pg.pgTable(name, { id: pg.integer().notNull(), code }),
        view: pg.pgView(name, { id: pg.integer(), code }).existing(),
      }),
    };
    return () => db.$client.end().then(drop);
  });
  const char = () => pg.char({ length: 4 });
  randomKeySuite(
    () => engine,
    [
      alike("citext", pg.customType({ dataType: () => "citext" })),
      alike("text collate loose", pg.text),
      alike("numeric", pg.numeric, numbers),
      kind(["integer", pg.integer], ["numeric", pg.numeric], numbers),
      kind(["numeric", pg.numeric], ["float8", pg.doublePrecision], numbers),
      kind(["char(4)", char], ["text", pg.text]),
      kind(["text", pg.text], ["char(4)", char]),
      alike("float8", pg.doublePrecision, ["0", "'-0'", "0.1", "0.30000000000000004", "0.3"]),
    ],
  );
});

describeOn(mysqlEngines, (server) => {
  let engine: KeyEngine<never>;
  beforeAll(async () => {
    const { url, drop } = await throwawayMysql(server);
    const client = await createConnection(url);
    engine = {
      db: drizzleMysql({ client }),
      run: async (statement) => (await client.query(statement))[0] as never,
      declare: (name, code: ReturnType<typeof my.text>) => ({
        withKey: my.mysqlTable(name, { id: my.int().primaryKey(), code }),
        withoutKey: my.mysqlTable(name, { id: my.int().notNull(), code }),
        view: my.mysqlView(name, { id: my.int(), code }).existing(),
      }),
    };
    return () => client.end().then(drop);
  });
  const varchar = () => my.varchar({ length: 9 });
  const bytes = ["x'ff00'", "x'fe00'", "x'0000'", "x'6162'", "x'c328'"];
  randomKeySuite(
    () => engine,
    [
      alike("varchar(9)", varchar),
      alike("varchar(9) collate utf8mb4_general_ci", varchar),
      kind(["char(4)", () => my.char({ length: 4 })], ["text", my.text]),
      kind(["varchar(9)", varchar], ["varchar(9) collate utf8mb4_bin", varchar]),
      kind(["decimal(5, 1)", my.decimal], ["decimal(5, 2)", my.decimal], numbers),
      kind(["int", my.int], ["decimal(5, 2)", my.decimal], numbers),
      alike("float", my.float, ["1.1", "0.1", "2"]),
      alike("binary(16)", () => my.binary({ length: 16 }), bytes),
      alike("varbinary(16)", () => my.varbinary({ length: 16 }), bytes),
    ],
  );
});

describeOn("sql.js", () => {
  let engine: KeyEngine<never>;
  beforeAll(async () => {
    const client = new (await initSqlJs()).Database();
    engine = {
      db: drizzleSqlJs(client),
      run: async (statement) =>
        client
          .exec(statement)
          .flatMap(({ values }) => values.map(([parent, child]) => ({ parent, child }))),
      declare: (name, code: ReturnType<typeof lite.text>) => ({
        withKey: lite.sqliteTable(name, { id: lite.integer().primaryKey(), code }),
        withoutKey: lite.sqliteTable(name, { id: lite.integer().notNull(), code }),
        view: lite.sqliteView(name, { id: lite.integer(), code }).existing(),
      }),
    };
    return () => client.close();
  });
  randomKeySuite(
    () => engine,
    [
      alike("text collate nocase", lite.text),
      alike("text collate rtrim", lite.text),
      kind(["text", lite.text], ["text collate nocase", lite.text]),
      kind(["text collate nocase", lite.text], ["text", lite.text]),
      kind(["integer", lite.integer], ["real", lite.real], ["1", "1.0", "2"]),
      kind(["text", lite.text], ["integer", lite.integer], ["'1'", "'01'", "'1.0'", "'2'"]),
    ],
  );
});
