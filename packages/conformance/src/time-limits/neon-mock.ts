import { once } from "node:events";
import { type AddressInfo, connect } from "node:net";
import type { NeonConfig } from "@neondatabase/serverless";
import WebSocket, { WebSocketServer } from "ws";

/**
 * A mock of Neon's WebSocket proxy, in front of a real Postgres. It points a copy of the driver at itself,
 * and returns the function that stops it.
 */
export async function mockNeon(config: object, target: string): Promise<() => Promise<unknown>> {
  const { hostname, port } = new URL(target);
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 }).on("connection", (client) => {
    const socket = connect({ host: hostname, port: Number(port), noDelay: true });
    client.on("message", (data: Buffer) => socket.write(data)).on("close", () => socket.end());
    socket.on("data", (data) => client.send(data)).on("close", () => client.close());
    for (const end of [client, socket]) end.on("error", () => {});
  });
  await once(server, "listening");
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  Object.assign(config, {
    webSocketConstructor: WebSocket as never,
    wsProxy: () => address,
    useSecureWebSocket: false,
    pipelineConnect: false,
    fetchEndpoint: `http://${address}`,
  } satisfies Partial<NeonConfig>);
  return () => {
    for (const client of server.clients) client.terminate();
    return new Promise((resolve) => server.close(resolve));
  };
}
