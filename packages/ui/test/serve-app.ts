import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { renderToString } from "react-dom/server";
import { build, type Connect, type InlineConfig, preview } from "vite";
import { api } from "./api.js";
import { prerendered } from "./app/prerendered.js";

/**
 * Options for a visit that gets React's production build, which takes half the time. It is for a test
 * whose screens and steps another test has run, and so has checked for React's warnings.
 */
export const fast = { extraHTTPHeaders: { "x-build": "production" } };

/** Builds the test app with React's development build, whose warnings fail a test, and serves it. */
export async function serveApp(): Promise<{ url: string; stop(): Promise<void> }> {
  const outDir = mkdtempSync(join(tmpdir(), "listwise-ui-"));
  const answer: Connect.NextHandleFunction = async (request, response, next) => {
    const url = new URL(`${request.url}`, "http://localhost");
    const handler = url.pathname === "/prerendered" ? prerender : api[url.pathname];
    const isPage = request.headers.accept?.includes("text/html");
    if (!handler && isPage && request.headers["x-build"]) request.url = "/production/index.html";
    if (!handler) return next();
    const own = await handler(new Request(url));
    response.writeHead(own.status, Object.fromEntries(own.headers)).end(await own.text());
  };
  async function prerender({ url }: Request) {
    const html = `<main>${renderToString(await prerendered(new URL(url).search))}</main>`;
    const page = readFileSync(join(outDir, "index.html"), "utf8").replace(
      "<main></main>",
      () => html,
    );
    const policy = "default-src 'self'; img-src data:; script-src 'self' 'unsafe-eval'";
    return new Response(page, {
      headers: { "content-type": "text/html", "content-security-policy": policy },
    });
  }
  // Vite changes the object that it is given.
  const configure = (mode: string, folder = ""): InlineConfig => ({
    root: join(import.meta.dirname, "app"),
    base: `/${folder}`,
    configFile: false,
    logLevel: "silent",
    define: { "process.env.NODE_ENV": `"${mode}"` },
    ...(mode === "production" && { oxc: { jsx: { development: false } } }),
    build: { outDir: join(outDir, folder) },
    preview: { host: "127.0.0.1", port: 0 },
    plugins: [
      { name: "api", configurePreviewServer: ({ middlewares }) => void middlewares.use(answer) },
    ],
  });
  await build(configure("development"));
  await build(configure("production", "production/"));
  const server = await preview(configure("development"));
  return {
    url: `${server.resolvedUrls?.local[0]}`.slice(0, -1),
    stop: () => server.close().then(() => rmSync(outDir, { recursive: true })),
  };
}
