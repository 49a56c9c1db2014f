import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, existsSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { MongoClient } from "mongodb";
import { freePort, startChild } from "./child-server.js";
import { findBinary } from "./find-binary.js";

export interface LocalServer {
  readonly url: string;
  stop(): Promise<void>;
}

/** Starts Postgres on loopback with its data in `folder`, if it is installed. */
export async function startPostgres(folder: string): Promise<LocalServer | undefined> {
  const found = findBinary(["postgres"], debianPostgresFolders());
  if (!found) return undefined;
  const postgres = realpathSync(found);

  // Postgres refuses to run as root.
  const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  if (nobody) chownSync(folder, nobody.uid, nobody.gid);
  const options = { ...nobody, cwd: folder, env: { ...process.env, LC_ALL: "C" } };

  const password = randomUUID();
  writeFileSync(join(folder, "password"), password);
  const initArgs = "-D data -U postgres -A scram-sha-256 --pwfile password -E UTF8 --no-sync";
  execFileSync(join(dirname(postgres), "initdb"), initArgs.split(" "), {
    ...options,
    stdio: "pipe",
  });

  const port = await freePort();
  const args = `-D data -h 127.0.0.1 -p ${port} -c unix_socket_directories= -c fsync=off`;
  const { stop } = await startChild([postgres, ...args.split(" ")], /ready to accept/, options);
  return { url: `postgres://postgres:${password}@127.0.0.1:${port}/postgres`, stop };
}

/** Starts MariaDB on loopback with its data in `folder`, if it is installed. */
export async function startMariadb(folder: string): Promise<LocalServer | undefined> {
  const mariadbd = findBinary(["mariadbd"], ["/usr/sbin"]);
  const install = findBinary(["mariadb-install-db"]);
  if (!mariadbd || !install) return undefined;

  const asRoot = process.getuid?.() === 0 ? ["--user=root"] : [];
  const shared = ["--no-defaults", `--datadir=${join(folder, "data")}`, ...asRoot];
  execFileSync(install, [...shared, "--skip-test-db"], { stdio: "pipe" });

  const password = randomUUID();
  const grant = `grant all on *.* to listwise@'127.0.0.1' identified by '${password}';`;
  writeFileSync(join(folder, "init.sql"), grant);
  const port = await freePort();
  const args = [
    ...`--bind-address=127.0.0.1 --port=${port} --skip-name-resolve`.split(" "),
    ...["--innodb-flush-log-at-trx-commit=0", "--socket=mariadb.sock"],
    `--init-file=${join(folder, "init.sql")}`,
  ];
  // It ignores SIGINT.
  const options = { killSignal: "SIGTERM" } as const;
  const { stop } = await startChild(
    [mariadbd, ...shared, ...args],
    /ready for connections/,
    options,
  );
  return { url: `mysql://listwise:${password}@127.0.0.1:${port}/`, stop };
}

/** Starts MongoDB in the same way, as a replica set of one, since only that has transactions. */
export async function startMongo(folder: string): Promise<LocalServer | undefined> {
  const mongod = findBinary(["mongod"]);
  if (!mongod) return undefined;
  const port = await freePort();
  const args = `--dbpath . --bind_ip 127.0.0.1 --port ${port} --nounixsocket --quiet --replSet test`;
  const { stop } = await startChild([mongod, ...args.split(" ")], /Waiting for connections/, {
    cwd: folder,
  });
  const host = `127.0.0.1:${port}`;
  const url = `mongodb://${host}`;
  try {
    await initiate(host);
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function initiate(host: string): Promise<void> {
  const members = [{ _id: 0, host }];
  const replSetInitiate = { _id: "test", members, writeConcernMajorityJournalDefault: false };
  const run = async (url: string, command: object) => {
    const client = new MongoClient(url);
    await client
      .db("admin")
      .command(command)
      .finally(() => client.close());
  };
  await run(`mongodb://${host}/?directConnection=true`, { replSetInitiate });
  // This one waits for a primary.
  await run(`mongodb://${host}/?replicaSet=test&heartbeatFrequencyMS=500`, { ping: 1 });
}

/** Debian and Ubuntu keep the server off the PATH. Newest first. */
function debianPostgresFolders(): string[] {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root) : [];
  return versions
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(root, version, "bin"));
}
