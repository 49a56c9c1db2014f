import { type AnyList, type CursorPage, listQuery, type Source } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { mongoSource } from "@listwise/mongo";
import { type Column, eq, inArray, sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { MongoClient } from "mongodb";
import { createPool } from "mysql2/promise";
import { beforeAll, describe, expect, it } from "vitest";
import type { AnyTypes } from "../backends/harness.js";
import {
  describeOn,
  mysqlEngines,
  throwawayMongo,
  throwawayMysql,
  throwawayPostgres,
} from "../engines/index.js";
import { idsOf, walk } from "../suites/subject.js";
import { createNotes, idsWhere, linkedFeed, noteFeed, notes } from "./notes.js";

// A source keeps what requests of one shape have in common. Nothing else may pass between them.

type Connection = [db: unknown, options?: object];

interface Shared {
  readonly source: Source<AnyList, AnyTypes>;
  /** That of `linkedFeed`, whose source leaves the odd topic out of `peers`. */
  readonly linked: Source<AnyList, AnyTypes>;
  readonly pool: Connection;
  /** Ways to say "of this tenant", whose text differs, or only their values. */
  readonly scopes: ((org: number) => unknown)[];
  /** Runs in a transaction that has deleted a note, and rolls back. */
  without(id: number, work: (connection: Connection) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

function sharingSuite(open: () => Promise<Shared>): void {
  let shared: Shared;
  beforeAll(async () => {
    shared = await open();
    return shared.close;
  });

  async function check(turn: number, connection: Connection, deleted?: number): Promise<void> {
    const [org, topic] = [turn % 3, turn % 2 === 0 ? "even" : "odd"];
    const scope = shared.scopes[Math.floor(turn / 6) % shared.scopes.length]?.(org);
    const expected = idsWhere((it) => it.org === org && it.topic === topic && it.id !== deleted);
    const read = async (cursor: string | null) => {
      const input: object = { filter: { topic }, limit: 4 + (turn % 5), cursor };
      const page = await listQuery(shared.source, input)
        .where(scope)
        .page(...(connection as [never]));
      expect(page).toMatchObject({ total: expected.length });
      return page as CursorPage<{ id: number }>;
    };
    expect((await walk(read, { way: "nextCursor" })).flatMap(idsOf)).toEqual(expected);
  }

  it("keeps the values, scopes and transactions of interleaved requests apart", async () => {
    const turns = Array.from({ length: 48 }, (_, turn) => turn);
    const inTransaction = (id: number) =>
      shared.without(id, async (connection) => {
        for (const turn of turns.slice(0, 18)) await check(turn, connection, id);
      });
    await Promise.all([
      ...[1, 2, 3].map(inTransaction),
      ...turns.map((turn) => check(turn, shared.pool)),
    ]);
    // The transactions have ended, and so have their sessions.
    for (const turn of turns.slice(0, 6)) await check(turn, shared.pool);
  });

  it("keeps the scopes of their relations apart, beside requests that have none", async () => {
    const checkLinked = async (turn: number) => {
      const org = turn % 4;
      const isSeen = (note: { org: number }) => org === 3 || note.org === org;
      const scope = shared.scopes[turn % shared.scopes.length]?.(org);
      const input: object = {
        filter: { peers: { some: { id: { gt: 70 } } } },
        facets: ["peers.id"],
        limit: 5,
      };
      const query = listQuery(shared.linked, input);
      const scoped =
        org === 3
          ? query
          : query.whereRelated("first" as never, scope).whereRelated("peers" as never, scope);
      const linked = idsWhere().map((id) => {
        const { score } = notes[id - 1] ?? {};
        const peers = notes.filter(
          (it) => score !== null && it.score === score && it.topic === "even",
        );
        const first = notes.find((it) => it.id === score && isSeen(it));
        return {
          id,
          first: first ? { id: first.id } : null,
          peers: peers.filter(isSeen).map((it) => ({ id: it.id })),
        };
      });
      const matching = linked.filter(({ peers }) => peers.some(({ id }) => id > 70));
      const page = Object(await scoped.page(...(shared.pool as [never])));
      expect(page).toMatchObject({ items: matching.slice(0, 5), total: matching.length });
      expect(new Set(page.facets["peers.id"].map(({ value }: { value: number }) => value))).toEqual(
        new Set(linked.flatMap(({ peers }) => peers.map(({ id }) => id))),
      );
    };
    await Promise.all(Array.from({ length: 48 }, (_, turn) => checkLinked(turn)));
  });

  it("reads side by side on a pool, and one query at a time in a transaction", async () => {
    const isConcurrent = ([db, options]: Connection) =>
      shared.source.backend.isConcurrent?.({ db, options, scopes: [] });
    const answers = [isConcurrent(shared.pool)];
    await shared.without(1, async (connection) => void answers.push(isConcurrent(connection)));
    expect(answers).toEqual([true, false]);
  });
}

const table = pg.pgTable("notes", {
  id: pg.integer().primaryKey(),
  org: pg.integer(),
  score: pg.integer(),
  topic: pg.text().notNull(),
});

async function sqlShared(
  db: pg.PgDatabase<pg.PgQueryResultHKT>,
  stored: typeof table,
  { namedStatements = false, close }: Pick<Shared, "close"> & { namedStatements?: boolean },
): Promise<Shared> {
  await db.execute(createNotes);
  await db.insert(stored).values(notes);
  const column: Column = stored.org;
  const rollback = new Error("rollback");
  return {
    source: drizzleSource(noteFeed, stored, { namedStatements }),
    linked: drizzleSource(linkedFeed, stored, {
      namedStatements,
      relations: {
        first: { table: stored, on: [stored.score, stored.id] },
        peers: { table: stored, on: [stored.score, stored.score], where: eq(stored.topic, "even") },
      },
    }),
    close,
    pool: [db],
    scopes: [
      (org) => eq(column, org),
      (org) => sql`${column} = ${sql.raw(`${org}`)}`,
      (org) => inArray(stored.id, db.select({ id: stored.id }).from(stored).where(eq(column, org))),
    ],
    without: (id, work) =>
      db
        .transaction(async (tx) => {
          await tx.delete(stored).where(eq(stored.id, id));
          await work([tx]);
          throw rollback;
        })
        .catch((error) => (error === rollback ? undefined : Promise.reject(error))),
  };
}

describeOn("Postgres", () => {
  describe.each([
    ["pg", drizzle, false],
    ["pg, with named statements", drizzle, true],
    ["postgres.js", drizzlePostgresJs, false],
    ["postgres.js, with named statements", drizzlePostgresJs, true],
  ] as const)("through %s", (_, connect, namedStatements) => {
    let db: ReturnType<typeof drizzle<Record<string, never>>>;
    sharingSuite(async () => {
      const { url, drop } = await throwawayPostgres();
      db = (connect as typeof drizzle)(url);
      return sqlShared(db, table, { namedStatements, close: () => db.$client.end().then(drop) });
    });

    it("leaves statements on the server only if it is asked to, and at most 100", async () => {
      const source = drizzleSource(noteFeed, table, { namedStatements });
      await db.transaction(async (tx) => {
        const kept = () =>
          tx.$count(sql`pg_prepared_statements`, sql`statement like '%"notes"."score" in%'`);
        // The connection may hold such statements of other sources.
        const before = await kept();
        for (let length = 2; length < 130; length++) {
          const values = Array.from({ length }, (_, index) => index + 4);
          const first = await listQuery(source, { filter: { score: { in: values } } }).first(tx);
          expect(first?.score).toBe(4);
        }
        expect((await kept()) - before).toBe(namedStatements ? 100 : 0);
      });
    });
  });
});

describeOn(mysqlEngines, (server) =>
  sharingSuite(async () => {
    const { url, drop } = await throwawayMysql(server);
    const client = createPool(url);
    const db = drizzleMysql({ client });
    const stored = my.mysqlTable("notes", {
      id: my.int().primaryKey(),
      org: my.int(),
      score: my.int(),
      topic: my.varchar({ length: 9 }).notNull(),
    });
    const close = () => client.end().then(drop);
    return sqlShared(db as never, stored as never, {
      close,
    });
  }),
);

describeOn("MongoDB", () =>
  sharingSuite(async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    const db = client.db();
    const collection = db.collection<{ _id: number }>("notes");
    await collection.insertMany(notes.map(({ id, ...rest }) => ({ _id: id, ...rest })));
    return {
      source: mongoSource(noteFeed, "notes", { paths: { id: "_id" } }),
      linked: mongoSource(linkedFeed, "notes", {
        paths: { id: "_id" },
        relations: {
          first: { from: "notes", localField: "score", foreignField: "_id", paths: { id: "_id" } },
          peers: {
            from: "notes",
            localField: "score",
            foreignField: "score",
            where: { topic: "even" },
            paths: { id: "_id" },
          },
        },
      }),
      pool: [db],
      scopes: [
        (org) => ({ org }),
        (org) => ({ $or: [{ org }, { topic: "none" }], score: { $ne: -1 } }),
      ],
      without: (_id, work) =>
        client.withSession(async (session) => {
          session.startTransaction();
          await collection.deleteOne({ _id }, { session });
          await work([db, { session }]);
          await session.abortTransaction();
        }),
      close: () => client.close().then(drop),
    };
  }),
);
