import { PGlite } from "@electric-sql/pglite";
import { citext } from "@electric-sql/pglite/contrib/citext";
import { defineList, field, listQuery, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { type Column, type SQL, sql, type Table } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import { createConnection } from "mysql2/promise";
import initSqlJs from "sql.js";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn, mysqlEngines, throwawayMysql, throwawayPostgres } from "../engines/index.js";
import { idsOf } from "../suites/subject.js";

// Matching by key must give the rows that the join gives, whatever the two columns hold.

const name = field(z.string(), { filter: true, facet: true });
const list = defineList({
  fields: { id: z.int(), team: one({ name }, { nullable: true }) },
  key: "id",
  limit: { default: 1 },
});

interface Engine {
  readonly db: unknown;
  readonly users: Table & { id: Column; teamCode: Column };
  readonly teams: Table & { code: Column; name: Column };
  run(statement: string): unknown;
}

async function create(
  { run }: Engine,
  [local, related]: readonly string[],
  rows: readonly string[],
) {
  for (const table of ["users", "teams"]) await run(`drop table if exists ${table}`);
  await run(`create table users (id integer primary key, team ${local})`);
  await run(`create table teams (code ${related} primary key, name varchar(20))`);
  await run(`insert into users values ${rows[0]}`);
  await run(`insert into teams values ${rows[1]}`);
}

function bind({ users, teams }: Engine, columns?: Record<string, SQL>) {
  const team = { table: teams, on: [users.teamCode, teams.code], columns };
  return drizzleSource(list as never, users, { relations: { team } as never });
}

/** What a filter and a facet find of the team "Red". */
async function findRed(engine: Engine, source = bind(engine)) {
  const query = listQuery(source, {
    filter: { team: { name: "Red" } },
    facets: ["team.name"],
  } as never);
  const { total, facets } = Object(await query.page(engine.db as never));
  const ids = idsOf({ items: (await query.all(engine.db as never)) as never });
  expect([
    total,
    facets["team.name"].find(({ value }: { value: unknown }) => value === "Red")?.count,
  ]).toEqual([ids.length, ids.length]);
  return ids;
}

const spellings = [
  "(1, 'r'), (2, 'R'), (3, 'r'), (4, 'b'), (5, null)",
  "('r', 'Red'), ('b', 'Blue')",
];

function keySuite(
  getEngine: () => Engine,
  cases: [local: string, related: string, ids: number[]][],
) {
  it.each(cases)(
    "compares a key of %s with one of %s as the join does",
    async (local, related, ids) => {
      await create(getEngine(), [local, related], spellings);
      expect(await findRed(getEngine())).toEqual(ids);
    },
  );

  it("joins where too many related rows match", async () => {
    const many = Array.from({ length: 1_200 }, (_, index) => index);
    const rows = [many.map((it) => `(${it}, 'k${it}')`), many.map((it) => `('k${it}', 'Red')`)];
    await create(getEngine(), ["varchar(9)", "varchar(9)"], rows.map(String));
    expect(await findRed(getEngine())).toEqual(many);
  });

  it.each(["batch", "lookup"])(
    "lets in no row of a team that is added after the first %s",
    async (moment) => {
      const engine = getEngine();
      await create(
        engine,
        ["varchar(9)", "varchar(9)"],
        ["(1, 'b'), (2, 'b'), (3, 'r')", spellings[1] ?? ""],
      );
      let isAdded = false;
      const addOnce = async () => {
        if (isAdded) return;
        isAdded = true;
        await engine.run("insert into teams values ('n', 'Red')");
        await engine.run("insert into users values (4, 'n')");
      };
      const source = bind(engine);
      const { keyLookup } = source.backend;
      const find = async (...args: [never, never]) => {
        const keys = await keyLookup?.find(...args);
        if (moment === "lookup") await addOnce();
        return keys;
      };
      const query = listQuery(
        {
          ...source,
          backend: { ...source.backend, keyLookup: { ...keyLookup, find } },
        } as typeof source,
        { filter: { team: { name: { ne: "Red" } } } } as never,
      );
      const items = [];
      for await (const item of query.iterate(engine.db as never, {
        batchSize: moment === "batch" ? 1 : 9,
      })) {
        items.push(item);
        if (moment === "batch") await addOnce();
      }
      expect([idsOf({ items: items as never }), isAdded]).toEqual([[1, 2], true]);
    },
  );

  it("joins for a related field that is computed from the list's own row", async () => {
    const engine = getEngine();
    await create(engine, ["varchar(9)", "varchar(9)"], ["(1, 'r'), (2, 'r')", "('r', 'Red')"]);
    const computed = sql`case when ${engine.users.id} = 2 then ${engine.teams.name} else 'Other' end`;
    expect(await findRed(engine, bind(engine, { name: computed }))).toEqual([2]);
  });
}

const pgTables = {
  users: pg.pgTable("users", { id: pg.integer().primaryKey(), teamCode: pg.text("team") }),
  teams: pg.pgTable("teams", { code: pg.text().primaryKey(), name: pg.text().notNull() }),
};

describeOn("Postgres", () => {
  let engine: Engine;
  beforeAll(async () => {
    const { url, drop } = await throwawayPostgres();
    const db = drizzlePg(url);
    await db.execute(
      "create collation loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
    );
    engine = { ...pgTables, db, run: (statement) => db.execute(statement) };
    return () => db.$client.end().then(drop);
  });
  keySuite(
    () => engine,
    [
      ["text", "text", [1, 3]],
      ["text", "text collate loose", [1, 2, 3]],
      ["text collate loose", "text collate loose", [1, 2, 3]],
    ],
  );
});

describeOn("PGlite", () => {
  it("does not take citext for text", async () => {
    const client = new PGlite({ extensions: { citext } });
    onTestFinished(() => client.close());
    const engine = {
      ...pgTables,
      db: drizzlePglite({ client }),
      run: (text: string) => client.exec(text),
    };
    await engine.run("create extension citext");
    await create(engine, ["citext", "text"], spellings);
    expect(await findRed(engine)).toEqual([1, 3]);
  });
});

describeOn(mysqlEngines, (server) => {
  let engine: Engine;
  beforeAll(async () => {
    const { url, drop } = await throwawayMysql(server);
    const client = await createConnection(url);
    const text = () => my.varchar({ length: 20 });
    engine = {
      db: drizzleMysql({ client }),
      users: my.mysqlTable("users", {
        id: my.int().primaryKey(),
        teamCode: my.varchar("team", { length: 9 }),
      }),
      teams: my.mysqlTable("teams", { code: text().primaryKey(), name: text().notNull() }),
      run: (statement) => client.query(statement),
    };
    return () => client.end().then(drop);
  });
  keySuite(
    () => engine,
    [
      ["varchar(9)", "varchar(9)", [1, 2, 3]],
      ["varchar(9)", "varchar(9) collate utf8mb4_bin", [1, 3]],
    ],
  );

  it("keeps an enum's own order among equal counts in a shared pass", async () => {
    const members = ["low", "mid", "high"] as const;
    await engine.run(
      "create table tasks (id int primary key, level enum('low', 'mid', 'high') not null, team varchar(9))",
    );
    await engine.run("insert into tasks values (1, 'high', 'r'), (2, 'low', 'b'), (3, 'mid', 'r')");
    await create(engine, ["varchar(9)", "varchar(9)"], spellings);
    const tasks = my.mysqlTable("tasks", {
      id: my.int().primaryKey(),
      level: my.mysqlEnum(members).notNull(),
      team: my.varchar({ length: 9 }),
    });
    const team = () => one({ name }, { nullable: true });
    const taskList = defineList({
      fields: {
        id: field(z.int(), { filter: true }),
        level: field(z.enum(members), { facet: true }),
        a: team(),
        b: team(),
      },
      key: "id",
    });
    const relation = { table: engine.teams, on: [tasks.team, engine.teams.code] };
    const source = drizzleSource(taskList as never, tasks, {
      relations: { a: relation, b: relation } as never,
    });
    for (const filter of [
      { id: { gt: 0 } },
      { OR: [{ a: { name: "Red" } }, { b: { name: "Blue" } }] },
    ]) {
      const { facets } = Object(
        await listQuery(source, { filter, facets: ["level", "a.name"] } as never).page(
          engine.db as never,
        ),
      );
      expect(facets.level).toEqual(members.map((value) => ({ value, count: 1 })));
    }
  });
});

describeOn("sql.js", () => {
  let engine: Engine;
  beforeAll(async () => {
    const client = new (await initSqlJs()).Database();
    engine = {
      db: drizzleSqlJs(client),
      users: lite.sqliteTable("users", {
        id: lite.integer().primaryKey(),
        teamCode: lite.text("team"),
      }),
      teams: lite.sqliteTable("teams", {
        code: lite.text().primaryKey(),
        name: lite.text().notNull(),
      }),
      run: (statement) => client.run(statement),
    };
    return () => client.close();
  });
  keySuite(
    () => engine,
    [
      ["text", "text", [1, 3]],
      ["text", "text collate nocase", [1, 2, 3]],
      ["text collate nocase", "text", [1, 3]],
      ["text collate nocase", "text collate nocase", [1, 2, 3]],
    ],
  );

  it("joins on an integer column that holds text", async () => {
    await create(engine, ["int", "int"], ["(1, 'r'), (2, 7), (3, 8)", "('r', 'Red'), (7, 'Red')"]);
    const users = lite.sqliteTable("users", {
      id: lite.integer().primaryKey(),
      teamCode: lite.integer("team"),
    });
    const teams = lite.sqliteTable("teams", {
      code: lite.integer().primaryKey(),
      name: lite.text().notNull(),
    });
    expect(await findRed({ ...engine, users, teams })).toEqual([1, 2]);
  });
});
