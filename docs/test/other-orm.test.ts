import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describeOn, throwawayPostgres } from "@listwise/conformance/engines";
import pg from "pg";
import { expect, it, onTestFinished, vi } from "vitest";
import { extractExamples } from "./extract-examples.js";
import { root } from "./pages.js";

const { folder, names, example } = extractExamples(
  [join(root, "docs/recipes/other-orm.md")],
  "other-orm",
);

/** Prisma would report to its makers, and fetch an engine that only migrations need. */
const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};
const run = (script: string, ...args: string[]) =>
  promisify(execFile)(process.execPath, [join(root, script), ...args], { cwd: folder, env });

const prismaSchema = `
generator client {
  provider            = "prisma-client"
  output              = "./generated"
  importFileExtension = "js"
}
datasource db {
  provider = "postgresql"
}
model Post {
  id        Int       @id @default(autoincrement())
  orgId     Int
  title     String
  createdAt DateTime  @default(now())
  deletedAt DateTime?
}`;

/** The first table is as Prisma's migration makes it. */
const tables = `
  create table "Post" (id serial primary key, "orgId" integer not null, title text not null,
    "createdAt" timestamp(3) not null default current_timestamp, "deletedAt" timestamp(3));
  create table pages (words tsvector);
  create table visits (day date) partition by range (day)`;

describeOn("Postgres", () =>
  it("lists what Prisma and Kysely have written, on their pool and within the restated scope", {
    timeout: 180_000,
  }, async () => {
    const { url, drop } = await throwawayPostgres();
    onTestFinished(drop);
    const admin = new pg.Client(url);
    await admin.connect();
    await admin.query(tables).finally(() => admin.end());

    writeFileSync(join(folder, "schema.prisma"), prismaSchema);
    await run("docs/node_modules/prisma/build/index.js", "generate", "--schema", "schema.prisma");
    await run(
      "docs/node_modules/drizzle-kit/bin.cjs",
      "pull",
      "--dialect",
      "postgresql",
      "--url",
      url,
    );
    const file = join(folder, "drizzle/schema.ts");
    const pulled = readFileSync(file, "utf8");
    // The manual warns of both.
    expect([pulled.includes('unknown("words")'), pulled.includes("visits")]).toEqual([true, false]);
    writeFileSync(file, pulled.replace(/.*unknown\(.*/g, ""));

    const compilerOptions = {
      noEmit: true,
      types: ["node"],
      noUnusedLocals: false,
      noUnusedParameters: false,
    };
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ extends: "../../../tsconfig.base.json", compilerOptions, files: names }),
    );
    expect(await run("node_modules/typescript/bin/tsc").catch((error) => error)).toEqual({
      stdout: "",
      stderr: "",
    });

    vi.stubEnv("DATABASE_URL", url);
    const [{ pool, prisma, kysely }, { readPosts }] = [
      await example("clients.ts"),
      await example("posts.ts"),
    ];
    onTestFinished(() => pool.end());
    const createdAt = new Date("2026-03-01T10:00:00.123Z");
    await prisma.post.createMany({
      data: [
        { orgId: 1, title: "Café hours", createdAt },
        { orgId: 2, title: "Another's cafe" },
        { orgId: 1, title: "Old cafe", deletedAt: createdAt },
      ],
    });
    await kysely.insertInto("Post").values({ orgId: 1, title: "Cafe menu" }).execute();

    expect(await readPosts(1, { search: "cafe" })).toMatchObject({
      total: 2,
      items: [{ title: "Café hours", createdAt }, { title: "Cafe menu" }],
    });
    const { rows } = await pool.query(
      "select count(*)::int from pg_stat_activity where datname = current_database() and backend_type = 'client backend'",
    );
    expect(rows).toEqual([{ count: pool.totalCount }]);
  }),
);
