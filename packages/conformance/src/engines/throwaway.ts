import { randomBytes } from "node:crypto";
import { MongoClient } from "mongodb";
import { createConnection } from "mysql2/promise";
import pg from "pg";
import { addressOf } from "./describe-on.js";
import type { Engine } from "./names.js";

/** An empty database of one test's own. */
export interface Throwaway {
  readonly url: string;
  drop(): Promise<void>;
}

/** `locale` is the clause of `create database` that sets it. */
export async function throwawayPostgres(
  engine: Engine = "Postgres",
  locale?: string,
): Promise<Throwaway> {
  const server = addressOf(engine);
  const run = async (statement: string) => {
    const client = new pg.Client(server);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  };
  const { name, url } = newDatabase(server);
  const create = `create database ${name} template template0 encoding 'UTF8'`;
  // A human collation, as production databases have, where the server can give one.
  if (locale) await run(`${create} ${locale}`);
  else await run(`${create} locale_provider icu icu_locale 'en-US'`).catch(() => run(create));
  // Without force it waits for connections that are closing, which would otherwise get an error.
  const drop = `drop database ${name}`;
  return { url, drop: () => run(drop).catch(() => run(`${drop} with (force)`)) };
}

export async function throwawayMysql(engine: Engine): Promise<Throwaway> {
  const server = addressOf(engine);
  const run = async (statement: string) => {
    const connection = await createConnection(server);
    await connection.query(statement).finally(() => connection.end());
  };
  const { name, url } = newDatabase(server);
  // The default collation, which ignores case and accents.
  await run(`create database ${name} character set utf8mb4`);
  return { url, drop: () => run(`drop database ${name}`) };
}

export async function throwawayMongo(engine: Engine = "MongoDB"): Promise<Throwaway> {
  const { url } = newDatabase(withAuthSource(addressOf(engine)));
  return {
    url,
    async drop() {
      const client = new MongoClient(url);
      await client
        .db()
        .dropDatabase()
        .finally(() => client.close());
    },
  };
}

/** Not `URL`, which cannot read a MongoDB address with several hosts. */
const addressParts = /^([^/]+\/\/[^/?]*)\/?([^?]*)\??(.*)$/;

function newDatabase(server: string): { name: string; url: string } {
  const name = `listwise_test_${randomBytes(6).toString("hex")}`;
  const [, origin, , query] = addressParts.exec(server) ?? [];
  return { name, url: `${origin}/${name}${query ? `?${query}` : ""}` };
}

/** MongoDB looks for the user in the URL's database, which is about to be another. */
function withAuthSource(server: string): string {
  const [, origin, database, query] = addressParts.exec(server) ?? [];
  const params = new URLSearchParams(query);
  if (origin?.includes("@") && !params.has("authSource"))
    params.set("authSource", database || "admin");
  return `${origin}/?${params}`;
}
