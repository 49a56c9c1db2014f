import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import type { Result } from "./measure.js";

const bundleBudget = 18_000;

/** What the app has anyway. Base UI and the virtualiser are weighed, since `ListView` brings them. */
const peers = /^(react|react-dom|zod|nuqs|@tanstack\/react-query|@trpc)(\/|$)/;

/** What an entry ships to a browser: its size minified and gzipped, and the modules in it. */
export async function browserBundle(
  entry: "browser-entry" | "view-entry" = "browser-entry",
): Promise<{ bytes: number; modules: Record<string, number> }> {
  const input = fileURLToPath(new URL(`../../dist/measures/${entry}.js`, import.meta.url));
  const built = await build({
    configFile: false,
    logLevel: "silent",
    mode: "production",
    // Vite would take it from the environment, where a test has set it.
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      write: false,
      rolldownOptions: { input, external: peers, preserveEntrySignatures: "strict" },
    },
  });
  const [chunk] = "output" in built ? built.output : [];
  if (!chunk) throw new Error("Vite built no bundle.");
  const modules = Object.entries(chunk.modules).map(([id, it]) => [id, it.renderedLength] as const);
  return {
    bytes: gzipSync(chunk.code, { level: 9 }).length,
    modules: Object.fromEntries(modules.filter(([, length]) => length > 0)),
  };
}

export async function measureBundle(): Promise<Result[]> {
  const [{ bytes }, view] = [await browserBundle(), await browserBundle("view-entry")];
  const measure = "A contract and `useListQuery`, in kB gzipped";
  return [
    { measure, target: { atMost: bundleBudget / 1000 }, value: bytes / 1000 },
    { measure: "A contract and `ListView`, with Base UI, in kB gzipped", value: view.bytes / 1000 },
  ];
}
