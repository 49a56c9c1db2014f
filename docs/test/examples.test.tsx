// @vitest-environment happy-dom
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeOn, throwawayMongo } from "@listwise/conformance/engines";
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { MongoClient } from "mongodb";
import { beforeAll, expect, it, onTestFinished, vi } from "vitest";
import { extractExamples } from "./extract-examples.js";

const docs = join(import.meta.dirname, "..");
const folder = join(docs, ".cache/examples");
const names = extractExamples(docs, folder);
const example = (name: string) => import(join(folder, name));

it("compiles every example, declarations included", () => {
  const compilerOptions = { declaration: true, noEmit: true, types: ["node"] };
  const config = { extends: "../../../tsconfig.base.json", compilerOptions, files: names };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(docs, "../node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", folder], { encoding: "utf8" });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});

describeOn("PGlite", () => {
  beforeAll(async () => {
    const { handleRequest, db } = await example("server.ts");
    vi.stubGlobal("fetch", (url: string, init: RequestInit) =>
      handleRequest(new Request(new URL(url, location.href), init)),
    );
    return () => db.$client.close();
  });

  it.each(names)("loads %s", async (name) => {
    expect(Object.keys(await example(name))).not.toEqual([]);
  });

  it("runs the README's app from button to database", async () => {
    const { App } = await example("app.tsx");
    render(<App />);
    onTestFinished(cleanup);
    expect(await screen.findAllByRole("listitem", {}, { timeout: 15_000 })).toHaveLength(3);
    fireEvent.click(screen.getByText("Active only"));
    fireEvent.click(screen.getByText("Sort by email"));
    await waitFor(
      () => {
        expect(location.search).toBe("?status=active&sort=email");
        const rows = screen.getAllByRole("listitem").map((row) => row.textContent);
        expect(rows).toEqual(["a@example.com at Bolt", "c@example.com at Acme"]);
      },
      { timeout: 15_000 },
    );
  });

  it("gives the results that the pages state", async () => {
    const twoThenOne = [{ id: 2 }, { id: 1 }];
    expect((await example("open-orders.ts")).page.items).toMatchObject(twoThenOne);
    expect(await example("acme-users.ts")).toMatchObject({
      page: { items: twoThenOne },
      rows: twoThenOne,
    });
    expect((await example("show-issues.ts")).codes).toEqual(["limit_too_large"]);
    expect({ ...(await example("links.ts")) }).toEqual({
      search: "status=active&page=2",
      input: { filter: { status: { eq: "active" } }, sort: [], limit: 20, page: 2 },
    });
    const caller = (await example("company-router.ts")).companyRouter.createCaller(
      await example("server.ts"),
    );
    expect((await caller.users({ companyId: 2 })).items).toMatchObject([{ id: 3 }]);
  });
});

describeOn("MongoDB", () => {
  it("runs the MongoDB example", async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    onTestFinished(() => client.close().then(drop));
    const collection = (name: string) =>
      client.db().collection<{ _id: number; [key: string]: unknown }>(name);
    const user = { contact: { email: "a@example.com" }, status: "active", companyId: 7 };
    await collection("companies").insertOne({ _id: 7, name: "Acme" });
    await collection("users").insertMany([
      { _id: 1, ...user },
      { _id: 2, ...user, deletedAt: new Date() },
    ]);
    const { listUsers } = await example("mongo-users.ts");
    expect((await listUsers(client.db(), {})).items).toEqual([
      { id: 1, email: "a@example.com", status: "active", company: { name: "Acme" } },
    ]);
  });
});
