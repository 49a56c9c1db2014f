import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { Miniflare } from "miniflare";

/** Runs statements on the real binding, so that its checks and errors are Cloudflare's. */
const script = `export default {
  async fetch(request, { DB }) {
    const { method, statements } = await request.json();
    try {
      const bound = statements.map(({ text, params }) => DB.prepare(text).bind(...params));
      return Response.json({ result: await (method === "batch" ? DB.batch(bound) : bound[0][method]()) });
    } catch (error) {
      return Response.json({ error: error.message });
    }
  },
};`;

interface Statement {
  text: string;
  params: unknown[];
}

/**
 * A D1 database in a local workerd, with the limits that Cloudflare sets.
 *
 * The binding is not that of `getD1Database()`. Its synchronous calls can be woken by the reply to
 * the call before, and from then on every call fails.
 */
export async function startD1(): Promise<{ binding: object; close(): Promise<void> }> {
  const worker = new Miniflare({
    modules: true,
    script,
    d1Databases: ["DB"],
    host: "127.0.0.1",
    // Otherwise it asks Cloudflare for sample request data.
    cf: false,
  });
  const url = await worker.ready;

  async function send(method: string, statements: Statement[]) {
    const body = JSON.stringify({ method, statements }, toWire);
    // A new connection each time, since workerd may close an idle one just as it is used.
    const sent = request(url, { method: "POST", agent: false }).end(body);
    const [response] = await once(sent, "response");
    const { result, error } = (await json(response)) as { result?: unknown; error?: string };
    if (error !== undefined) throw new Error(error);
    return result;
  }

  const prepare = (text: string, params: unknown[] = []) => ({
    text,
    params,
    bind: (...values: unknown[]) => prepare(text, values),
    all: () => send("all", [{ text, params }]),
    raw: () => send("raw", [{ text, params }]),
    run: () => send("run", [{ text, params }]),
  });

  return {
    binding: { prepare, batch: (statements: Statement[]) => send("batch", statements) },
    close: () => worker.dispose(),
  };
}

/** D1 takes a blob as an array of bytes. It refuses `undefined`, which JSON would turn into null. */
function toWire(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (value === undefined) throw new TypeError("D1 takes no undefined parameter.");
  return this[key] instanceof Uint8Array ? [...this[key]] : value;
}
