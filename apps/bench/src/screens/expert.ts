import type { Facet } from "@listwise/core";
import { flightFacets, flightStats } from "./contract.js";
import type { ByHand, Group, GroupedColumn } from "./layout.js";

export interface Screen {
  readonly items: readonly object[];
  readonly total: number;
  readonly facets: Readonly<Record<string, readonly (Facet<unknown> & { label?: unknown })[]>>;
  readonly stats?: object;
}

export interface FlightRequest {
  /** The value that is chosen in a facet. */
  readonly chosen?: Partial<Record<GroupedColumn, string>>;
  readonly search?: string;
  readonly state?: string;
  /** Adds the stats, and the origins' names. */
  readonly withStats?: boolean;
}

const columns: readonly GroupedColumn[] = ["status", "origin", "destination"];

interface Strategy {
  /** Each pass counts some facets, and leaves the choices in those to be applied afterwards. */
  readonly passes: readonly (readonly GroupedColumn[])[];
  /** Whether a search is counted as departures and arrivals, which each have an index. */
  readonly splitsSearch: boolean;
  readonly hinted: boolean;
  readonly byDate: boolean;
  /** Whether the stats have a query of their own. If not, the first pass takes them. */
  readonly statsApart?: boolean;
}

/**
 * The fastest way that we know to write a screen by hand, found by trying them. All ask the airports
 * first, and join nothing to count.
 */
export async function findExpert(
  byHand: ByHand<unknown>,
  request: FlightRequest,
): Promise<() => Promise<Screen>> {
  const free = columns.filter((column) => !request.chosen?.[column]);
  const taken = columns.filter((column) => !free.includes(column));
  const passLists = [[columns], columns.map((column) => [column])];
  if (free.length > 1 && taken.length > 0)
    passLists.push([free, ...taken.map((column) => [column])]);
  const options = (applies: boolean) => (applies ? [false, true] : [false]);
  const strategies = passLists.flatMap((passes) =>
    options(request.search !== undefined && passes.length === 1).flatMap((splitsSearch) =>
      options(byHand.takesHints && passes.length === 1).map((hinted) => ({
        passes,
        splitsSearch,
        hinted,
        byDate: byHand.takesHints,
      })),
    ),
  );
  const read = (strategy: Strategy) => readScreen(byHand, request, strategy);
  const forCounts = await fastest(
    strategies.flatMap((it) =>
      options(!!request.withStats).map((statsApart) => ({ ...it, statsApart })),
    ),
    read,
  );
  const best = await fastest(
    options(byHand.takesHints).map((byDate) => ({ ...forCounts, byDate })),
    read,
  );
  return () => read(best);
}

/** Tries each way once, and those that come close again, since a first run also fills the caches. */
async function fastest<TWay>(
  ways: readonly TWay[],
  run: (way: TWay) => Promise<unknown>,
): Promise<TWay> {
  const tried = ways.map((way) => ({ way, time: Number.POSITIVE_INFINITY }));
  const fastestYet = () => tried.reduce((best, it) => (it.time < best.time ? it : best));
  for (let round = 0; round < 3; round++) {
    const { time: best } = fastestYet();
    const close = tried.filter(({ time }) => time <= Math.max(best * 1.2, best + 300));
    if (close.length === 1 || (round > 1 && best > 1_000)) break;
    for (const it of close) {
      const start = performance.now();
      await run(it.way);
      it.time = Math.min(it.time, performance.now() - start);
    }
  }
  return fastestYet().way;
}

async function readScreen(
  byHand: ByHand<unknown>,
  { chosen = {}, search, state, withStats = false }: FlightRequest,
  { passes, splitsSearch, hinted, byDate, statsApart }: Strategy,
): Promise<Screen> {
  const found = search === undefined ? undefined : await byHand.touching(search);
  if (search !== undefined && !found) return summarize(() => [], chosen);
  const base = found ? [found.whole] : state ? [await byHand.leaving(state)] : [];
  const chosenIn = (some: readonly GroupedColumn[]) =>
    some.flatMap((column) => (chosen[column] ? [byHand.equals(column, chosen[column])] : []));

  const branches: [GroupedColumn, unknown[]][] =
    found?.parts && splitsSearch
      ? [
          ["origin", [found.parts[0]]],
          ["destination", [found.parts[1]]],
        ]
      : [[state ? "origin" : "status", base]];
  const countPass = async (pass: readonly GroupedColumn[]) => {
    const others = chosenIn(columns.filter((column) => !pass.includes(column)));
    const counted = branches.map(([first, where]) => {
      // In the order of the index that finds the rows.
      const inOrder = pass.includes(first) ? [...new Set([first, ...pass])] : pass;
      return byHand.group(inOrder, [...where, ...others], {
        hinted,
        withStats: withStats && !statsApart && pass === passes[0],
        withLabel: withStats && pass.includes("origin"),
      });
    });
    return (await Promise.all(counted)).flat();
  };
  // The counts come first, since they may show that there are no rows to look for.
  const [apart, ...groups] = await Promise.all([
    statsApart
      ? byHand.group([], [...base, ...chosenIn(columns)], { hinted: false, withStats })
      : undefined,
    ...passes.map(countPass),
  ]);
  const groupsOf = (column: GroupedColumn) =>
    groups[passes.findIndex((it) => it.includes(column))] ?? [];
  const counts = summarize(groupsOf, chosen);
  if (counts.total === 0) return counts;
  const [items, names] = await Promise.all([
    byHand.rows([...base, ...chosenIn(columns)], byDate),
    withStats && byHand.nameOrigins(groupsOf("origin")),
  ]);
  if (!names) return { ...counts, items };
  const origins = counts.facets["origin.code"]?.map((it) => ({
    ...it,
    label: names.get(it.value),
  }));
  const matching = (apart ?? groups[0] ?? []).filter((group) => meets(group, chosen));
  const facets = { ...counts.facets, "origin.code": origins ?? [] };
  return { ...counts, items, facets, stats: addUpStats(matching, counts.total) };
}

function addUpStats(groups: readonly Group[], total: number): object {
  const entries = flightStats.map((name) => {
    const all = (take: "min" | "max" | "sum") => groups.map((it) => Number(it[`${take}_${name}`]));
    const sum = all("sum").reduce((a, b) => a + b);
    return [
      name,
      { min: Math.min(...all("min")), max: Math.max(...all("max")), sum, avg: sum / total },
    ];
  });
  return Object.fromEntries(entries);
}

function meets(
  group: Group,
  chosen: NonNullable<FlightRequest["chosen"]>,
  ignored?: GroupedColumn,
): boolean {
  return columns.every(
    (it) => it === ignored || !chosen[it] || (group[it] ?? chosen[it]) === chosen[it],
  );
}

function summarize(
  groupsOf: (column: GroupedColumn) => Group[],
  chosen: NonNullable<FlightRequest["chosen"]>,
): Screen {
  const facets = columns.map((column, index) => [
    flightFacets[index],
    countBy(
      groupsOf(column).filter((group) => meets(group, chosen, column)),
      column,
    ),
  ]);
  const matching = groupsOf("status").filter((group) => meets(group, chosen));
  const total = matching.reduce((sum, { count }) => sum + count, 0);
  return { items: [], total, facets: Object.fromEntries(facets) };
}

/** Adds groups up by one of their values, the most frequent first. */
export function countBy<TGroup extends { count: number }>(
  groups: readonly TGroup[],
  name: keyof TGroup,
): Facet<unknown>[] {
  const counts = new Map<unknown, number>();
  for (const group of groups) counts.set(group[name], (counts.get(group[name]) ?? 0) + group.count);
  return Array.from(counts, ([value, count]) => ({ value, count })).sort(
    (a, b) => b.count - a.count || (String(a.value) < String(b.value) ? -1 : 1),
  );
}
