import { deepStrictEqual } from "node:assert";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { progress } from "../progress.js";
import { median, shuffled } from "../race.js";
import type { AnySource } from "../screens/layout.js";
import { loadPlaces } from "../search/place-tables.js";
import { mostPlaces, placeList, readPlaces } from "../search/places.js";
import { indexTerms, scanTerms } from "../search/terms.js";
import { type Result, ratioOf, type Setting, worstOf } from "./measure.js";

type Search = (term: string) => Promise<unknown>;

/** A page and its total for a search of place names: without an index, and on Postgres with one. */
export async function measureSearch({
  engine,
  rows,
  seconds,
}: Omit<Setting, "trueOrder">): Promise<Result[]> {
  const places = await readPlaces(Math.min(rows, mostPlaces));
  const { bind, db, addIndexes, close } = await loadPlaces[engine.name](engine.url, places);
  const source = bind(placeList);
  const ours: Search = (search) => listQuery(source, { search } as object).page(db);
  const icontains: Search = (text) =>
    listQuery(source, { filter: { name: { icontains: text } } } as object).page(db);
  const check = async (terms: readonly string[]) => {
    for (const search of terms) {
      const expected = await listQuery(memorySource(placeList), { search }).page(places);
      deepStrictEqual(
        await ours(search),
        expected,
        `"${search}" found other places than in memory.`,
      );
    }
  };

  await check(scanTerms);
  const scans = await timeTerms(scanTerms, { ours, icontains }, seconds > 0 ? 3 : 1);
  const results = summarize(
    "Search without an index / `icontains`",
    scans,
    "icontains",
    [1.5, 1.5],
  );
  if (addIndexes) {
    progress(`${engine.name}: indexing the places`);
    const byHand = await addIndexes();
    const terms = indexTerms(places);
    await check(terms);
    const times = await timeTerms(terms, { ours, ...byHand }, seconds > 0 ? 9 : 1);
    results.push(
      ...summarize("Indexed search / `unaccent` by hand", times, "unaccent", [2, 5]),
      ...summarize("Indexed search / `ILIKE` by hand, which finds less", times, "ilike", []),
    );
  }
  await close();
  return results;
}

/** The same page and total, with the best matches first, against the unranked ones. */
export async function measureRank({
  engine,
  rows,
  seconds,
}: Omit<Setting, "trueOrder">): Promise<Result[]> {
  const places = await readPlaces(Math.min(rows, mostPlaces));
  const { bind, db, addIndexes, close } = await loadPlaces[engine.name](engine.url, places);
  const rankedList = placeList.extend({ rank: true });
  const searchIn =
    (source: AnySource): Search =>
    (search) =>
      listQuery(source, { search } as object).page(db);
  const searches = { ours: searchIn(bind(rankedList)), unranked: searchIn(bind(placeList)) };

  async function compare(
    name: string,
    terms: readonly string[],
    rounds: number,
  ): Promise<Result[]> {
    for (const search of terms) {
      const expected = await listQuery(memorySource(rankedList), { search }).page(places);
      deepStrictEqual(
        await searches.ours(search),
        expected,
        `"${search}" is ranked otherwise than in memory.`,
      );
    }
    const times = await timeTerms(terms, searches, seconds > 0 ? rounds : 1);
    return summarize(`${name} / unranked`, times, "unranked", [1.5, 1.5]);
  }

  const results = await compare("Ranked search without an index", scanTerms, 3);
  if (await addIndexes?.())
    results.push(...(await compare("Ranked, indexed search", indexTerms(places), 9)));
  await close();
  return results;
}

type Times = { term: string; times: Record<string, number> }[];

/** Each round goes through all terms, so that no regex is still compiled from the last time. */
async function timeTerms(
  terms: readonly string[],
  searches: Record<string, Search>,
  rounds: number,
): Promise<Times> {
  const lanes = terms.map((term) => ({
    term,
    runs: Object.entries(searches).map(([name, search]) => ({
      name,
      search,
      times: [] as number[],
    })),
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { term, runs } of lanes) {
      for (const { search, times } of shuffled(runs)) {
        const start = performance.now();
        await search(term);
        times.push(performance.now() - start);
      }
    }
  }
  return lanes.map(({ term, runs }) => ({
    term,
    times: Object.fromEntries(runs.map(({ name, times }) => [name, median(times)])),
  }));
}

function summarize(name: string, all: Times, rival: string, targets: readonly number[]): Result[] {
  const figures = all.map(({ term, times }) => {
    const { value, detail } = ratioOf(Number(times.ours), Number(times[rival]));
    return { value, detail: `${detail}, \`${term}\`` };
  });
  const middle = median(figures.map(({ value }) => value));
  const picks = {
    median: worstOf(figures.filter(({ value }) => value === middle)),
    worst: worstOf(figures),
  };
  return Object.entries(picks).map(([pick, figure], index) => {
    const atMost = targets[index];
    return {
      measure: `${name}, ${pick} of ${all.length} terms`,
      target: atMost ? { atMost } : undefined,
      ...figure,
    };
  });
}
