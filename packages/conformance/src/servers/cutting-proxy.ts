import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

export interface CuttingProxy {
  /** The database's URL, by way of the proxy. */
  readonly url: string;
  /** Breaks the connection that sends the nth message from now on, before or after the server gets that. */
  cutAt(step: number, loss: "request" | "answer"): void;
  /** Calls that off, and tells whether a connection was broken. */
  disarm(): boolean;
  stop(): Promise<void>;
}

/** Stands between a driver and its database, on loopback. */
export async function startCuttingProxy(target: string): Promise<CuttingProxy> {
  const { hostname, port } = new URL(target);
  const sockets = new Set<Socket>();
  let plan = { left: Number.POSITIVE_INFINITY, loss: "request" };
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: hostname, port: Number(port), noDelay: true });
    for (const [socket, other] of [
      [client, server],
      [server, client],
    ] as const) {
      sockets.add(socket);
      socket.on("error", () => {});
      socket.on("close", () => sockets.delete(socket) && other.end());
    }
    server.pipe(client);
    client.on("data", (message) => {
      if (--plan.left !== 0) server.write(message);
      else if (plan.loss === "request") client.destroy();
      else server.write(message, () => client.resetAndDestroy());
    });
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const own = { hostname: "127.0.0.1", port: (proxy.address() as AddressInfo).port };
  return {
    url: Object.assign(new URL(target), own).href,
    cutAt(left, loss) {
      plan = { left, loss };
    },
    disarm() {
      const hasCut = plan.left <= 0;
      plan.left = Number.POSITIVE_INFINITY;
      return hasCut;
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(proxy.close(), "close");
    },
  };
}
