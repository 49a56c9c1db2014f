import {
  type AnyList,
  type CursorPage,
  type ListInput,
  type ListPage,
  type ListQuery,
  listQuery,
  type Source,
} from "@listwise/core";
import { isTooComplex } from "@listwise/core/internal/storage";
import { expect } from "vitest";
import type { AnyTypes, Harness } from "../backends/harness.js";
import { type Draft, fromDrafts } from "../world/drafts.js";
import { type ThingFilter, type ThingInput, thingList } from "./contract.js";

type Orgs = readonly [number, number];

/** The engine under test, in the words that the suites use. */
export interface Subject {
  harness(): Harness;
  /** Stores these things and no others, numbered from 1. */
  given(...things: Draft[]): Promise<void>;
  /** Each pair of orgs becomes one `.where()`. */
  query<TList extends AnyList>(
    list: TList,
    input?: ListInput<TList>,
    ...scopes: Orgs[]
  ): ListQuery<TList, AnyTypes>;
  pageOf<TList extends AnyList>(
    list: TList,
    input?: ListInput<TList>,
    ...scopes: Orgs[]
  ): Promise<ListPage<TList>>;
  page(input: ThingInput, ...scopes: Orgs[]): Promise<ListPage<typeof thingList>>;
  ids(input: ThingInput): Promise<number[]>;
  matching(filter: ThingFilter): Promise<number[]>;
  /** For a test of input that an engine with low limits must refuse as `too_complex`. */
  large<TArgs extends unknown[]>(
    test: (...args: TArgs) => Promise<void>,
  ): (...args: TArgs) => Promise<void>;
}

export function subjectOf(harness: () => Harness): Subject {
  // Bound once, as in an app, so that each request meets what earlier ones have left in its source.
  const sources = new Map<AnyList, Source<AnyList, AnyTypes>>();
  const sourceOf = (list: AnyList) =>
    sources.get(list) ?? sources.set(list, harness().bind(list, 0)).get(list);
  const query: Subject["query"] = (list, input, ...scopes) =>
    scopes.reduce(
      (scoped, orgs) => scoped.where(harness().scope(orgs)),
      listQuery(sourceOf(list) as Source<typeof list, AnyTypes>, input),
    );
  const pageOf: Subject["pageOf"] = async (...args) =>
    withoutPadding(await query(...args).page(harness().db));
  const ids = async (input: ThingInput) => idsOf(await pageOf(thingList, input));
  return {
    harness,
    given: (...things) => harness().load(fromDrafts(things)),
    query,
    pageOf,
    page: (...args) => pageOf(thingList, ...args),
    ids,
    matching: (filter) => ids({ filter }),
    large:
      (test) =>
      (...args) =>
        harness().hasLowLimits
          ? expect(test(...args)).rejects.toSatisfy(isTooComplex)
          : test(...args),
  };
}

export function idsOf({ items }: { items: readonly { id: number }[] }): number[] {
  return items.map(({ id }) => id);
}

/** Follows one kind of cursor to its end, and gives the pages in the order in which they came. */
export async function walk<TPage extends CursorPage<unknown>>(
  read: (cursor: string | null) => Promise<TPage>,
  { way, from = null }: { way: "nextCursor" | "prevCursor"; from?: string | null },
): Promise<TPage[]> {
  const pages = [await read(from)];
  for (let cursor = pages[0]?.[way]; cursor; cursor = pages.at(-1)?.[way]) {
    if (pages.length > 300) throw new Error("The walk does not end.");
    pages.push(await read(cursor));
  }
  return pages;
}

/** A decimal comes with as many places as its column has, and ours in MySQL have 30. */
export function withoutPadding<TValue>(value: TValue): TValue {
  const visit = (part: unknown): unknown => {
    if (typeof part === "string" && /^-?\d+\.\d{30}$/.test(part)) return part.replace(/\.?0+$/, "");
    if (Array.isArray(part)) return part.map(visit);
    if (part?.constructor !== Object) return part;
    return Object.fromEntries(Object.entries(part).map(([key, entry]) => [key, visit(entry)]));
  };
  return visit(value) as TValue;
}
