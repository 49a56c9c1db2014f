import { setTimeout as sleep } from "node:timers/promises";
import { ListTimeoutError, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { type SQL, sql, type Table } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT, PgTable } from "drizzle-orm/pg-core";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { type CuttingProxy, startCuttingProxy } from "../servers/cutting-proxy.js";
import { list, type SlowDatabase, timeLimitSuite } from "./suite.js";

// The dialects' databases have these methods in common, but no type.
export type Database = PgDatabase<PgQueryResultHKT>;

/** A server with one row in `notes`, and a table `writes`. */
export interface SqlServer {
  readonly url: string;
  readonly notes: Table;
  readonly writes: Table;
  /** A condition that takes longer than a test may. */
  readonly slow: SQL;
  /** The session's own time limit, which is 0 for none. */
  readonly setting: SQL;
  countSlow(): Promise<number>;
  /** Empties `writes`, and gives the ids that it had. */
  takeWrites(): Promise<number[]>;
}

/** Opens a pool of two connections. */
export type OpenPool = (url: string) => Promise<{ db: unknown; close(): Promise<unknown> }>;

const times = <TItem>(length: number, make: (index: number) => TItem) =>
  Array.from({ length }, (_, index) => make(index));

/** What each driver that we know must do, and must never do to the app. */
export function driverSuite(getServer: () => SqlServer, open: OpenPool): void {
  let server: SqlServer;
  let proxy: CuttingProxy;
  let db: Database;
  beforeAll(async () => {
    server = getServer();
    proxy = await startCuttingProxy(server.url);
    const pool = await open(proxy.url);
    db = pool.db as Database;
    return () => pool.close().then(proxy.stop);
  });

  const query = (timeoutMs?: number) =>
    listQuery(drizzleSource(list as never, server.notes, { timeoutMs }));
  const read = (on: unknown, options = {}) =>
    query(20_000).page(on as never, options) as Promise<never>;
  const readSlowly = (on: unknown, options: object) =>
    query()
      .where(server.slow)
      .page(on as never, options)
      .catch((error) => error);
  const write = (on: Pick<Database, "insert">, id: number) =>
    on
      .insert(server.writes as PgTable)
      .values({ id })
      .then(() => id);
  const readSetting = async (on: Pick<Database, "select">) =>
    Number((await on.select({ it: server.setting }).from(sql`(select 1) one`))[0]?.it);

  /** Takes both connections at once, which hangs if one has leaked. */
  async function onBoth<TResult>(work: (tx: Database) => Promise<TResult>): Promise<TResult[]> {
    const arrived: (() => void)[] = [];
    const meet = () =>
      new Promise<void>((resolve) => {
        if (arrived.push(resolve) === 2) for (const go of arrived) go();
      });
    return Promise.all(times(2, () => db.transaction((tx) => meet().then(() => work(tx)))));
  }

  async function expectUnharmed() {
    expect(await onBoth(readSetting)).toEqual([0, 0]);
    // In a transaction that was left open, these would not be committed.
    await Promise.all(times(2, (id) => write(db, -1 - id)));
    expect(await server.takeWrites()).toEqual([-2, -1]);
    expect(await read(db)).toMatchObject({ total: 1 });
  }

  timeLimitSuite(
    (): SlowDatabase => ({
      readSlowly: (options, ofSource) =>
        query(ofSource)
          .where(server.slow)
          .page(db as never, options),
      read: (options) => read(db, options),
      countSlow: server.countSlow,
    }),
  );

  it("keeps every write that the app makes meanwhile", async () => {
    const reads = times(6, () => readSlowly(db, { timeoutMs: 40 }));
    const written = await Promise.all(times(80, (id) => sleep(id * 2).then(() => write(db, id))));
    expect(await Promise.all(reads)).toEqual(times(6, () => expect.any(ListTimeoutError)));
    expect(await server.takeWrites()).toEqual(written);
    await expectUnharmed();
  });

  it("does not count the wait for a connection", async () => {
    let page: Promise<unknown> | undefined;
    await onBoth(() => {
      // Past the end, so that a count follows the rows.
      page ??= listQuery(drizzleSource(list as never, server.notes), {
        offset: 5,
        "~total": 1,
      } as never).page(db as never, { timeoutMs: 1_000 });
      return sleep(1_200);
    });
    expect(await page).toMatchObject({ total: 1 });
  });

  it("stops only the statements that are aborted or out of time", async () => {
    for (let round = 0; round < 24; round++) {
      const signal = AbortSignal.timeout(round);
      const [aborted, late, plain] = await Promise.all([
        readSlowly(db, { timeoutMs: 5 + ((round * 7) % 24), signal }),
        round % 2 ? readSlowly(db, { timeoutMs: 1 + round }) : new ListTimeoutError(1),
        sleep(round).then(() => read(db, { signal: new AbortController().signal })),
      ]);
      if (aborted !== signal.reason) expect(aborted).toBeInstanceOf(ListTimeoutError);
      expect([late, plain]).toMatchObject([expect.any(ListTimeoutError), { total: 1 }]);
    }
    await expectUnharmed();
  });

  it("does not wait to cancel for a connection that a full pool cannot give", async () => {
    const signal = AbortSignal.timeout(100);
    const outcome = await db.transaction(() => readSlowly(db, { timeoutMs: 400, signal }));
    expect(outcome).toBe(signal.reason);
    await expectUnharmed();
  });

  describe("in the app's transaction", () => {
    it("leaves no limit on it", async () => {
      await db.transaction(async (tx) => {
        const [, during] = await Promise.all([
          read(tx),
          sleep(1).then(() => readSetting(tx)),
          read(tx),
        ]);
        expect([during, await readSetting(tx)]).toEqual([0, 0]);
      });
    });

    it("keeps its writes after a timeout, or else fails as a whole", async () => {
      let outcome: unknown;
      const committed = db.transaction(async (tx) => {
        await write(tx, 1);
        const during = times(3, (at) => sleep(at * at * 10).then(() => write(tx, at + 2)));
        [outcome] = await Promise.all([readSlowly(tx, { timeoutMs: 100 }), ...during]);
        await write(tx, 5);
      });
      const isKept = await committed.then(
        () => true,
        () => false,
      );
      expect(outcome).toBeInstanceOf(ListTimeoutError);
      // postgres.js refuses to commit after any failed query, even one that was caught.
      expect(isKept).toBe(!Object(Reflect.get(db, "$client")).unsafe);
      expect(await server.takeWrites()).toEqual(isKept ? [1, 2, 3, 4, 5] : []);
    });

    it("harms nobody when that has ended under it, and its connection is another's", async () => {
      for (const [id, [failAfter, readAfter]] of [
        [0, 0],
        [1, 0],
        [20, 0],
        [0, 5],
      ].entries()) {
        let page: Promise<unknown> | undefined;
        // With one connection taken, the next transaction gets that of the one that fails.
        await db.transaction(async () => {
          const failed = db.transaction((tx) => {
            page = sleep(readAfter).then(() => readSlowly(tx, { timeoutMs: 60 }));
            return Promise.all([page, sleep(failAfter).then(() => Promise.reject("failed"))]);
          });
          const next = db.transaction(async (tx) => {
            for (const at of [0, 1, 2]) await sleep(3).then(() => write(tx, id * 3 + at));
            await page;
            return readSetting(tx);
          });
          expect(await Promise.allSettled([failed, next])).toMatchObject([
            { status: "rejected" },
            { value: 0 },
          ]);
        });
      }
      expect(await server.takeWrites()).toEqual(times(12, Number));
      await expectUnharmed();
    });
  });

  // Another release of Drizzle changes nothing about a lost connection.
  if (process.env.TEST_DRIZZLE_VERSION) return;

  describe.each(["request", "answer"] as const)(
    "when the connection is lost with a step's %s",
    (loss) => {
      /** Loses it at the first step, then at the second, and so on until the work ends before that. */
      async function atEachStep(work: (arm: () => void) => Promise<boolean>) {
        onTestFinished(() => void proxy.disarm());
        let step = 1;
        for (; await work(() => proxy.cutAt(step, loss)); step++) {
          await expectUnharmed();
          expect(step).toBeLessThan(40);
        }
        expect(step).toBeGreaterThan(1);
      }

      it("fails the read or gives its rows, and goes on", () =>
        atEachStep(async (arm) => {
          arm();
          const page = await read(db).catch((error) => error);
          const hasCut = proxy.disarm();
          if (!hasCut || !(page instanceof Error)) expect(page).toMatchObject({ total: 1 });
          return hasCut;
        }));

      it("does so while it cancels a statement", () =>
        atEachStep(async (arm) => {
          arm();
          const signal = AbortSignal.timeout(40);
          expect(await readSlowly(db, { timeoutMs: 150, signal })).toBeInstanceOf(Error);
          // The second connection may still be ending its work.
          await sleep(20);
          return proxy.disarm();
        }));

      it("fails the app's transaction, and never a part of it", () =>
        atEachStep(async (arm) => {
          let hasCut = false;
          let isKept: boolean | undefined;
          const committed = db.transaction(async (tx) => {
            await write(tx, 1);
            arm();
            await read(tx).catch(() => {});
            hasCut ||= proxy.disarm();
            // Postgres.js 3 has rejected by now, and would crash on its own commit.
            if (isKept === false) await new Promise(() => {});
          });
          isKept = await committed.then(
            () => true,
            () => false,
          );
          hasCut ||= proxy.disarm();
          expect([isKept, await server.takeWrites()]).toEqual(hasCut ? [false, []] : [true, [1]]);
          return hasCut;
        }));
    },
  );
}
