import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

interface Stoppable {
  stop(): Promise<void>;
  /** After `stop`, starts it again on the same port and data. */
  start(): Promise<void>;
}

export interface ChildServer extends Stoppable {
  /** All that it has printed since it started. */
  output(): string;
  signal(name: NodeJS.Signals): void;
}

export interface LocalServer extends Stoppable {
  readonly url: string;
}

/** Starts a database on loopback with its data in `folder`, if it is installed. `program` replaces the installed one. */
export type StartServer = (
  folder: string,
  settings?: readonly string[],
  program?: string,
) => Promise<LocalServer | undefined>;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a program and waits until it prints `ready`. If it exits first, throws what it printed. */
export async function startChild(...args: Parameters<typeof launch>): Promise<ChildServer> {
  let child = await launch(...args);
  return {
    output: () => child.output(),
    signal: (name) => child.signal(name),
    stop: () => child.stop(),
    async start() {
      child = await launch(...args);
    },
  };
}

async function launch(
  [command, ...args]: [string, ...string[]],
  ready: RegExp,
  options: SpawnOptions = {},
): Promise<Omit<ChildServer, "start">> {
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const closed = new Promise((resolve) => child.once("close", resolve));
  const deadline = setTimeout(() => child.kill("SIGKILL"), 90_000);
  let output = "";
  await new Promise<void>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk;
      if (ready.test(output)) resolve();
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.once("error", reject);
    closed.then((code) => reject(new Error(`Exited with ${code}: ${output.slice(-2000)}`)));
  }).finally(() => clearTimeout(deadline));
  return {
    output: () => output,
    signal: (name) => child.kill(name),
    async stop() {
      // Postgres takes SIGTERM as a request to wait for its clients.
      child.kill(options.killSignal ?? "SIGINT");
      await closed;
    },
  };
}
