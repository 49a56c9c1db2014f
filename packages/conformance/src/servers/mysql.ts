import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, type LocalServer, type StartServer, startChild } from "./child-server.js";
import { findBinary } from "./find-binary.js";

export function findMysql(): string | undefined {
  const mysqld = findBinary(["mysqld"], ["/usr/sbin"]);
  // MariaDB installs itself under this name too.
  const isMariadb = mysqld && execFileSync(mysqld, ["--version"]).includes("MariaDB");
  return isMariadb ? undefined : mysqld;
}

export function findMariadb(): string | undefined {
  return findBinary(["mariadbd"], ["/usr/sbin"]);
}

export const startMysql: StartServer = async (folder, settings = [], mysqld = findMysql()) => {
  if (!mysqld) return undefined;
  execFileSync(mysqld, [...dataOptions(folder), "--initialize-insecure"], { stdio: "pipe" });
  const unused = ["--mysqlx=off", "--skip-log-bin", "--performance-schema=off"];
  const server = await serve(mysqld, folder, [...unused, ...settings]);
  // Without TLS, mysql2 asks for the server's key only if told to. On loopback nobody can swap it.
  return { ...server, url: `${server.url}?allowPublicKeyRetrieval=true` };
};

export const startMariadb: StartServer = async (
  folder,
  settings = [],
  mariadbd = findMariadb(),
) => {
  const install = findBinary(["mariadb-install-db"]);
  if (!mariadbd || !install) return undefined;
  execFileSync(install, [...dataOptions(folder), "--skip-test-db"], { stdio: "pipe" });
  return serve(mariadbd, folder, settings);
};

function dataOptions(folder: string): string[] {
  const asRoot = process.getuid?.() === 0 ? ["--user=root"] : [];
  return ["--no-defaults", `--datadir=${join(folder, "data")}`, ...asRoot];
}

async function serve(
  program: string,
  folder: string,
  settings: readonly string[],
): Promise<LocalServer> {
  const password = randomUUID();
  const setUp = [
    `create user if not exists listwise@'127.0.0.1' identified by '${password}';`,
    "grant all on *.* to listwise@'127.0.0.1';",
    "create database if not exists listwise character set utf8mb4;",
  ];
  writeFileSync(join(folder, "init.sql"), setUp.join("\n"));
  const port = await freePort();
  const args = [
    ...`--bind-address=127.0.0.1 --port=${port} --skip-name-resolve`.split(" "),
    ...["--innodb-flush-log-at-trx-commit=0", "--socket=server.sock"],
    `--init-file=${join(folder, "init.sql")}`,
  ];
  const { start, stop } = await startChild(
    [program, ...dataOptions(folder), ...args, ...settings],
    /ready for connections/,
    // It ignores SIGINT.
    { killSignal: "SIGTERM" },
  );
  return { url: `mysql://listwise:${password}@127.0.0.1:${port}/listwise`, start, stop };
}
