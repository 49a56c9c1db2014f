import { fileURLToPath } from "node:url";
import { type ChildServer, startChild } from "@listwise/conformance/engines";
import { createTRPCClient, httpLink, type TRPCClient } from "@trpc/client";
import superjson from "superjson";
import type { AppRouter } from "../src/server/router.js";

export interface Demo extends ChildServer {
  readonly url: string;
  readonly client: TRPCClient<AppRouter>;
}

const main = fileURLToPath(new URL("../dist/server/main.js", import.meta.url));

/** Runs the built demo as `npm start` does, on a free port and never on the shell's own database. */
export async function startDemo(settings: Record<string, string> = {}): Promise<Demo> {
  const env = { ...process.env, DATABASE_URL: "", MONGODB_URL: "", PORT: "0", ...settings };
  const address = /Listwise demo on \w+: (\S+)\n/;
  const child = await startChild([process.execPath, main], address, { env });
  const url = address.exec(child.output())?.[1] ?? "";
  const links = [httpLink({ url: `${url}/trpc`, transformer: superjson })];
  return { ...child, url, client: createTRPCClient<AppRouter>({ links }) };
}
