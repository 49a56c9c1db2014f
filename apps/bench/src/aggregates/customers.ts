import type { AnyList } from "@listwise/core";
import { decimal, defineList, field, many } from "@listwise/core";
import * as z from "zod";

export const customerTable = "listwise_bench_customers";
export const paymentTable = "listwise_bench_payments";
export const mostCustomers = 100_000;
export const paymentsEach = 20;

export const customerList = defineList({
  fields: {
    id: z.int(),
    name: z.string(),
    payments: many({ amount: decimal(), paidAt: z.date() }, { hidden: true }),
    paymentCount: field(z.int(), { aggregate: { count: "payments" }, sort: true }),
    spent: field(decimal(), { aggregate: { sum: "payments.amount" }, filter: true, sort: true }),
    lastPaidAt: field(z.date().nullable(), { aggregate: { max: "payments.paidAt" } }),
  },
  key: "id",
  total: false,
});

export const customerFeed = customerList.extend({ pagination: "cursor" });

/** One request, for an expert to write. */
export interface CustomerPage {
  readonly offset?: number;
  /** Sorts by this aggregate, the highest first. Without it, by id. */
  readonly by?: "spent" | "paymentCount";
  /** Keeps the customers who have spent at least so much, and come after one of them. */
  readonly after?: { readonly least: number; readonly spent: string; readonly id: number };
  /** Of a hundred. */
  readonly org?: number;
}

/** The customers and their payments on one engine, with the suggested indexes. */
export interface CustomerStore {
  bind(list: AnyList): (input: object, org?: number) => Promise<unknown>;
  /** Each way in which an expert might read the page. */
  byHand(page: CustomerPage): Record<string, () => Promise<object[]>>;
}

export function* makeCustomers(
  count: number,
): Generator<{ id: number; org: number; name: string }[]> {
  yield* inBatches(count, (id) => ({ id, org: id % 100, name: `Customer ${id}` }));
}

/** In the order of their dates, so that each customer's lie far apart. */
export function* makePayments(
  customers: number,
): Generator<{ id: number; customerId: number; amount: string; paidAt: Date }[]> {
  let state = 1;
  const below = (size: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % size;
  };
  yield* inBatches(customers * paymentsEach, (id) => ({
    id,
    customerId: 1 + below(customers),
    amount: (below(20_000) / 100).toFixed(2),
    paidAt: new Date(Date.UTC(2025, 0, 1) + id * 15_000),
  }));
}

function* inBatches<TRow>(count: number, make: (id: number) => TRow): Generator<TRow[]> {
  for (let done = 0; done < count; done += 20_000)
    yield Array.from({ length: Math.min(20_000, count - done) }, (_, at) => make(done + at + 1));
}
