import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type InlineConfig, preview } from "vite";

/** Builds the test app with React's development build, whose warnings fail a test, and serves it. */
export async function serveApp(): Promise<{ url: string; stop(): Promise<void> }> {
  const outDir = mkdtempSync(join(tmpdir(), "listwise-ui-"));
  const config: InlineConfig = {
    root: join(import.meta.dirname, "app"),
    configFile: false,
    logLevel: "silent",
    define: { "process.env.NODE_ENV": '"development"' },
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: `${server.resolvedUrls?.local[0]}`.slice(0, -1),
    stop: () => server.close().then(() => rmSync(outDir, { recursive: true })),
  };
}
