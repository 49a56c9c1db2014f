import {
  decimal,
  defineList,
  field,
  ListContractError,
  ListInputError,
  ListNotFoundError,
  type Repository,
} from "@listwise/core";
import { beforeAll, beforeEach, expect, it } from "vitest";
import * as z from "zod";
import type { AnyTypes } from "../backends/harness.js";

/** A slug is unique within an org only, and clients cannot filter by it. */
export const accountList = defineList({
  fields: {
    slug: field(z.string(), { filter: false, sort: true }),
    org: field(z.int(), { filter: false, hidden: true }),
    name: z.string().nullable(),
    balance: decimal(),
    status: field(z.enum(["open", "closed"]), { required: true }),
  },
  key: "slug",
});

type Accounts = Repository<typeof accountList, AnyTypes & { values: object; changes: object }>;

export interface Store {
  /** With no scope. */
  readonly accounts: Accounts;
  /** Says, natively and without brackets, "this org, or org 99". */
  ofOrg(org: number): unknown;
  isOpen: unknown;
  /** The stored name of `org`, if it is another. */
  readonly storedOrg?: string;
  /** True for MongoDB, whose fields have no declared type, and which converts no value, so that it may find nothing. */
  readonly isTypeless?: boolean;
  /** Runs `work` in a transaction, and commits unless it throws. */
  transaction(work: (accounts: Accounts) => Promise<void>): Promise<unknown>;
  clear(): Promise<unknown>;
  close(): Promise<unknown>;
}

/** What every repository does, whatever its database. */
export function repositorySuite(open: () => Promise<Store>): void {
  let store: Store;
  const of = (org: number) => store.accounts.where(store.ofOrg(org));
  const usual = { balance: "1.25", status: "open" };
  const names = (org: number) =>
    of(org)
      .query({ filter: { status: "open" } })
      .pluck("name")
      .all();

  beforeAll(async () => {
    store = await open();
    return store.close;
  });
  beforeEach(async () => {
    await store.clear();
    await store.accounts.add({ ...usual, org: 1, slug: "a", name: "Ada" });
    await store.accounts.add({ ...usual, org: 2, slug: "a", name: "Alan" });
    await store.accounts.add({ ...usual, org: 2, slug: "b", name: "Bo" });
  });

  it("gets by a key that is no filter, without the required field, and nothing hidden", async () => {
    expect(await of(2).get("a")).toStrictEqual({ ...usual, slug: "a", name: "Alan" });
    expect(await of(1).getOrNull("a")).toMatchObject({ name: "Ada" });
    expect(await of(2).exists("b")).toBe(true);
  });

  it("queries within the scope, with every step of listQuery", async () => {
    const query = of(2).query({ filter: { status: "open" }, sort: ["-slug"], limit: 1 });
    expect(await query.select("name").page()).toMatchObject({ items: [{ name: "Bo" }], total: 2 });
    expect(await query.where(store.ofOrg(1)).count()).toBe(0);
    const slugs = [];
    for await (const slug of query.pluck("slug").iterate({ batchSize: 1 })) slugs.push(slug);
    expect(slugs).toEqual(["b", "a"]);
  });

  it("treats a row outside the scope as one that is not there, and leaves it alone", async () => {
    expect([await of(1).getOrNull("b"), await of(1).exists("b")]).toEqual([null, false]);
    for (const attempt of [
      () => of(1).get("b"),
      () => of(1).update("b", { name: "Eve" }),
      () => of(1).update("b", {}),
      () => of(1).delete("b"),
      () => of(2).where(store.ofOrg(1)).delete("b"),
    ]) {
      const error = await attempt().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(ListNotFoundError);
      expect(error).toMatchObject({ key: "b", message: 'No row has the slug "b".' });
    }
    expect(await names(2)).toEqual(["Alan", "Bo"]);
  });

  it.each([undefined, null, { $ne: "" }, ["a"], /a/, 0, "a\0"])(
    "finds no row by the key %o",
    async (key) => {
      expect(await of(1).getOrNull(key as string)).toBeNull();
      await expect(of(1).delete(key as string)).rejects.toThrow('"slug" expects text');
      await expect(of(1).update(key as string, { name: "" })).rejects.toThrow(ListNotFoundError);
      expect(await names(1)).toEqual(["Ada"]);
    },
  );

  it("returns the very row that it added, though another has its key", async () => {
    const added = await of(3).add({ ...usual, org: 3, slug: "a", balance: "0.75" });
    expect(added).toStrictEqual({ slug: "a", name: null, balance: "0.75", status: "open" });
    expect(await of(3).get("a")).toEqual(added);
  });

  it("updates one row, skips what is undefined, and takes text as text", async () => {
    const name = "$slug'; -- %";
    expect(await of(2).update("a", { name, balance: undefined })).toEqual({
      ...usual,
      slug: "a",
      name,
    });
    expect(await of(2).update("a", { name })).toMatchObject({ name });
    expect(await of(2).update("b", { name: null })).toMatchObject({ name: null });
    expect(await of(1).update("a", { name: undefined })).toMatchObject({ name: "Ada" });
    expect([await names(1), await names(2)]).toEqual([["Ada"], [name, null]]);
  });

  it("returns a row whose key it changed, or that it took out of the scope", async () => {
    expect(await of(2).update("b", { slug: "c" })).toMatchObject({ slug: "c", name: "Bo" });
    const open = of(2).where(store.isOpen);
    expect(await open.update("a", { status: "closed" })).toMatchObject({
      name: "Alan",
      status: "closed",
    });
    await expect(open.update("a", { status: "closed" })).rejects.toThrow(ListNotFoundError);
  });

  it("deletes one row, once", async () => {
    await of(2).delete("a");
    await expect(of(2).delete("a")).rejects.toThrow(ListNotFoundError);
    expect([await names(1), await names(2)]).toEqual([["Ada"], ["Bo"]]);
  });

  it("refuses a value that it has no place for, and writes none of the others", async () => {
    const values = { ...usual, org: 1, slug: "z", name: "Eve", nmae: "Eve" };
    await expect(of(1).add(values)).rejects.toThrow(ListContractError);
    await expect(of(1).update("a", values)).rejects.toThrow('Unknown key "nmae"');
    await expect(of(1).update("a", { $unset: { name: 1 } })).rejects.toThrow('"$unset"');
    expect(await names(1)).toEqual(["Ada"]);
  });

  const within = (org: unknown, accounts = store.accounts) =>
    accounts.within({ [store.storedOrg ?? "org"]: org as number });

  it("reads, updates and deletes only within a tenant, and fills the tenant in", async () => {
    expect(await within(1).add({ ...usual, slug: "n", name: "New" })).toMatchObject({
      name: "New",
    });
    await within(1).add({ ...usual, org: 1, slug: "o", name: "Own" });
    expect(await within(1).update("a", { org: 1, name: "Al" })).toMatchObject({ name: "Al" });
    await expect(within(1).get("b")).rejects.toThrow(ListNotFoundError);
    await expect(within(1).update("b", { name: "Eve" })).rejects.toThrow(ListNotFoundError);
    await expect(within(1).delete("b")).rejects.toThrow(ListNotFoundError);
    await within(2).delete("a");
    expect(
      await within(1)
        .query({ filter: { status: "open" } })
        .count(),
    ).toBe(3);
    expect([await names(1), await names(2)]).toEqual([["Al", "New", "Own"], ["Bo"]]);
  });

  it("refuses a write that would hand a row to another tenant, and writes nothing", async () => {
    for (const mine of [within(1), within(1).where(store.isOpen), within(1, within(1))]) {
      for (const attempt of [
        () => mine.update("a", { org: 2, slug: "x" }),
        () => mine.update("a", { org: null }),
        () => mine.add({ ...usual, org: 2, slug: "x", name: "Eve" }),
      ]) {
        const error = await attempt().catch((thrown) => thrown);
        expect(error).toBeInstanceOf(ListInputError);
        expect(error).toMatchObject({
          issues: [{ code: "invalid_value", message: expect.stringContaining("org") }],
        });
      }
    }
    expect([await names(1), await names(2)]).toEqual([["Ada"], ["Alan", "Bo"]]);
  });

  it("refuses a tenant that is undefined, or a second one", () => {
    expect(() => within(undefined)).toThrow("was given undefined");
    expect(() => within(2, within(1))).toThrow("already given another value");
  });

  it("gives no other tenant's rows for a value of the wrong type", async () => {
    // MySQL would compare these with a text as numbers, and a text with a number too.
    const wrong = [{ slug: 0 }, { slug: false }, { slug: 7 }, { [store.storedOrg ?? "org"]: "1x" }];
    for (const values of wrong) {
      const count = async () =>
        store.accounts
          .within(values as never)
          .query()
          .count();
      const outcome = await count().catch((error) => error.message);
      expect(`${outcome}`).toMatch(
        store.isTypeless ? /^0$|is not valid/ : /^within\(\) takes .* for "/,
      );
    }
  });

  it("joins a transaction, and is rolled back or committed with it", async () => {
    const work = async (accounts: Accounts) => {
      const mine = accounts.where(store.ofOrg(2));
      await mine.add({ ...usual, org: 2, slug: "c", name: "Cy" });
      await mine.update("a", { name: "Al" });
      await mine.delete("b");
      expect(
        await mine
          .query({ filter: { status: "open" } })
          .pluck("name")
          .all(),
      ).toEqual(["Al", "Cy"]);
    };
    const failing = (accounts: Accounts) =>
      work(accounts).then(() => Promise.reject(new Error("Stop")));
    await expect(store.transaction(failing)).rejects.toThrow("Stop");
    expect(await names(2)).toEqual(["Alan", "Bo"]);
    await store.transaction(work);
    expect(await names(2)).toEqual(["Al", "Cy"]);
  });
}
