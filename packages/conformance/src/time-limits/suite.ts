import { defineList, ListTimeoutError } from "@listwise/core";
import { expect, it, vi } from "vitest";
import * as z from "zod";

export const list = defineList({ fields: { id: z.int() }, key: "id" });

export interface SlowDatabase {
  /** Reads a page whose statement takes longer than a test may. */
  readSlowly(
    options: { timeoutMs?: number; signal?: AbortSignal },
    sourceTimeoutMs?: number,
  ): Promise<unknown>;
  read(options: { timeoutMs?: number }): Promise<{ total: number }>;
  /** How many such statements the server is running. */
  countSlow(): Promise<number>;
}

/** The statements would outlast the tests, so only the database can have ended them. */
export function timeLimitSuite(getDatabase: () => SlowDatabase): void {
  const running = (count: number) =>
    vi.waitFor(async () => expect(await getDatabase().countSlow()).toBe(count), {
      timeout: 20_000,
    });

  it.each([
    ["its run", { timeoutMs: 300 }, undefined],
    ["its source", {}, 300],
    ["its run before that of its source", { timeoutMs: 300 }, 600_000],
  ])("stops a statement at the limit of %s", async (_, options, ofSource) => {
    const error = await getDatabase()
      .readSlowly(options, ofSource)
      .catch((caught) => caught);
    expect(error).toBeInstanceOf(ListTimeoutError);
    expect(error).toMatchObject({ timeoutMs: 300, message: expect.stringContaining("300 ms") });
    await running(0);
    expect(await getDatabase().read({ timeoutMs: 30_000 })).toMatchObject({ total: 1 });
  });

  it("cancels a running statement on an abort", async () => {
    const controller = new AbortController();
    const outcome = getDatabase()
      .readSlowly({ timeoutMs: 600_000, signal: controller.signal })
      .catch((error) => error);
    await running(1);
    controller.abort();
    expect(await outcome).toBe(controller.signal.reason);
    await running(0);
    expect(await getDatabase().read({})).toMatchObject({ total: 1 });
  });
}
