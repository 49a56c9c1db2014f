import { once } from "node:events";
import type { Server } from "node:http";
import { rootCause, StartupError } from "./startup-error.js";

const host = "127.0.0.1";

/** Listens on loopback, and returns the address. Port 0 takes any free port. */
export async function listen(server: Server, port: string): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new StartupError(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  // After Node's five seconds, a busy client may reuse a connection just as the server closes it.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(Number(port), host), "listening").catch((error) => {
    const problem =
      error.code === "EADDRINUSE"
        ? "is already in use"
        : `is closed to the demo (${rootCause(error)})`;
    throw new StartupError(`Port ${port} ${problem}. Set PORT to another one.`);
  });
  const address = server.address();
  return `http://${host}:${typeof address === "object" ? address?.port : port}`;
}
