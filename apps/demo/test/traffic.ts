import type { Dice } from "@listwise/conformance/dice";
import { createTRPCClient, httpLink } from "@trpc/client";
import superjson from "superjson";
import { expect } from "vitest";
import type { AppRouter } from "../src/server/router.js";
import { allFlights, type Flight, mentions, newestFirst } from "./data-file.js";

const orders = {
  "-date": newestFirst,
  delay: (a: Flight, b: Flight) => a.delay - b.delay || a.id - b.id,
  "-distance": (a: Flight, b: Flight) => b.distance - a.distance || b.id - a.id,
};

const idsOf = (flights: readonly { id: number }[]) => flights.map(({ id }) => id);

/** Sends one request as an airport, and checks the answer against the data file. */
export type Send = (dice: Dice) => Promise<void>;

export function tenantAt(url: string, code: string): Send {
  const headers = { "x-airport": code };
  const links = [httpLink({ url: `${url}/trpc`, transformer: superjson, headers })];
  const client = createTRPCClient<AppRouter>({ links });
  const own = allFlights.filter(({ origin }) => origin?.code === code);

  function anyList(dice: Dice) {
    const [minutes, other] = [dice.below(90) - 30, dice.pick(["SFO", "DEN", "ORD", "PHX"])];
    const word = dice.pick(["san", "new", "o"]);
    const {
      input,
      test,
      chosen = code,
    } = dice.pick<{ input: object; test(flight: Flight): boolean; chosen?: string }>([
      { input: {}, test: () => true },
      { input: { filter: { delay: { gte: minutes } } }, test: ({ delay }) => delay >= minutes },
      { input: { search: word }, test: mentions(word) },
      {
        // This asks for the rows of another tenant as well.
        input: { filter: { OR: [{ origin: { code: other } }, { status: "late" }] } },
        test: ({ origin, status }) => origin?.code === other || status === "late",
        chosen: other,
      },
    ]);
    const sort = dice.pick(["-date", "delay", "-distance"] as const);
    const limit = 1 + dice.below(40);
    return {
      input: { ...input, sort: [sort], limit },
      rows: own.filter(test).sort(orders[sort]),
      chosen,
    };
  }

  const page: Send = async (dice) => {
    const { input, rows } = anyList(dice);
    const offset = dice.below(120);
    const { items, total } = await client.flights.query({ ...input, offset });
    expect([idsOf(items), total]).toEqual([
      idsOf(rows.slice(offset, offset + input.limit)),
      rows.length,
    ]);
  };

  const facet: Send = async (dice) => {
    const { input, rows, chosen } = anyList(dice);
    const { facets } = await client.flights.query({ ...input, facets: ["origin.code"] });
    expect(facets?.["origin.code"]).toEqual([
      ...(rows.length > 0
        ? [{ value: code, label: rows[0]?.origin?.city, count: rows.length }]
        : []),
      // Another tenant's airport stays chosen, without its name or its count.
      ...(chosen === code ? [] : [{ value: chosen, label: null, count: 0 }]),
    ]);
  };

  // Walks that are under way. Each request goes on with one of them, or begins another.
  const walks: (Omit<ReturnType<typeof anyList>, "chosen"> & { cursor: string })[] = [];
  const scroll: Send = async (dice) => {
    const begun = dice.oneIn(4) ? undefined : walks.shift();
    const { input, rows } = begun ?? anyList(dice);
    const { items, nextCursor } = await client.feed.query({
      ...input,
      cursor: begun?.cursor ?? null,
    });
    const rest = rows.slice(input.limit);
    expect([idsOf(items), !!nextCursor]).toEqual([
      idsOf(rows.slice(0, input.limit)),
      rest.length > 0,
    ]);
    if (nextCursor && walks.length < 20) walks.push({ input, rows: rest, cursor: nextCursor });
  };

  const relation: Send = async (dice) => {
    const minutes = dice.below(400);
    const filter = { departures: { some: { delay: { gte: minutes } } } };
    const { items } = await client.airports.query({ filter });
    expect(items.map((item) => item.code)).toEqual(
      own.some(({ delay }) => delay >= minutes) ? [code] : [],
    );
  };

  const scopedRelation: Send = async (dice) => {
    const [minutes, limit] = [dice.below(120), 1 + dice.below(10)];
    const filter = { arrivals: { some: { delay: { gte: minutes } } } };
    const { items, total } = await client.destinations.query({ filter, limit });
    const codes = [
      ...new Set(own.filter(({ delay }) => delay >= minutes).map((it) => it.destination?.code)),
    ];
    const expected = codes
      .sort()
      .slice(0, limit)
      .map((to) => ({
        code: to,
        arrivals: own
          .filter(({ destination }) => destination?.code === to)
          .sort((a, b) => b.delay - a.delay || a.id - b.id)
          .slice(0, 3)
          .map(({ id, delay }) => ({ id, delay })),
      }));
    expect([items, total]).toEqual([expected, codes.length]);
  };

  const refused: Send = async (dice) => {
    const request = client.feed.query(
      dice.pick([{ cursor: `${dice.below(1e9)}` }, { limit: 101 }]),
    );
    await expect(request).rejects.toMatchObject({ data: { code: "BAD_REQUEST" } });
  };

  const abandoned: Send = async (dice) => {
    const signal = AbortSignal.timeout(dice.below(8));
    await client.flights.query(anyList(dice).input, { signal }).catch((error) => {
      if (!signal.aborted) throw error;
    });
  };

  const mix = [
    page,
    page,
    page,
    scroll,
    scroll,
    scroll,
    facet,
    relation,
    scopedRelation,
    refused,
    abandoned,
  ];
  return (dice) => dice.pick(mix)(dice);
}
