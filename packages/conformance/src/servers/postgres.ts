import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, existsSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { freePort, type LocalServer, type StartServer, startChild } from "./child-server.js";
import { findBinary } from "./find-binary.js";

export function findPostgres(): string | undefined {
  const found = findBinary(["postgres"], debianFolders());
  return found && realpathSync(found);
}

export const startPostgres: StartServer = async (
  folder,
  settings = [],
  postgres = findPostgres(),
) => {
  if (!postgres) return undefined;
  const password = randomUUID();
  writeFileSync(join(folder, "password"), password);
  const args = "-D data -U postgres -A scram-sha-256 --pwfile password -E UTF8 --no-sync";
  execFileSync(join(dirname(postgres), "initdb"), args.split(" "), runningIn(folder));
  return serve(
    [postgres, ...settings],
    folder,
    `postgres://postgres:${password}@127.0.0.1/postgres`,
  );
};

/** Starts a read-only copy that follows a server of {@link startPostgres}. */
export async function startPostgresReplica(
  folder: string,
  primary: LocalServer,
): Promise<LocalServer | undefined> {
  const postgres = findPostgres();
  if (!postgres) return undefined;
  const args = `-D data -d ${primary.url} --write-recovery-conf --checkpoint fast --no-sync`;
  execFileSync(join(dirname(postgres), "pg_basebackup"), args.split(" "), runningIn(folder));
  return serve([postgres], folder, primary.url);
}

async function serve(
  command: [string, ...string[]],
  folder: string,
  address: string,
): Promise<LocalServer> {
  const url = Object.assign(new URL(address), { port: await freePort() });
  const args = `-D data -h 127.0.0.1 -p ${url.port} -c unix_socket_directories= -c fsync=off`;
  const { start, stop } = await startChild(
    [...command, ...args.split(" ")],
    /ready to accept/,
    runningIn(folder),
  );
  return { url: url.href, start, stop };
}

/** Postgres refuses to run as root. */
function runningIn(folder: string) {
  const nobody = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  if (nobody) chownSync(folder, nobody.uid, nobody.gid);
  return { ...nobody, cwd: folder, env: { ...process.env, LC_ALL: "C" }, stdio: "pipe" } as const;
}

/** Debian and Ubuntu keep the server off the PATH. Newest first. */
function debianFolders(): string[] {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root) : [];
  return versions
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(root, version, "bin"));
}
