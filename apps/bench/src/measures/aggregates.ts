import type { CustomerPage } from "../aggregates/customers.js";
import {
  customerFeed,
  customerList,
  mostCustomers,
  paymentsEach,
} from "../aggregates/customers.js";
import { pageSize } from "../engines/engine.js";
import { race } from "../race.js";
import type { Result, Setting } from "./measure.js";
import { ratioOf } from "./measure.js";

interface Customer {
  readonly id: number;
  readonly spent: string;
}

/** Pages of customers with their number of payments, their sum and the last date, each against an expert's best query. */
export async function measureAggregates({
  engine,
  rows,
  ...pace
}: Omit<Setting, "trueOrder">): Promise<Result[]> {
  const count = Math.min(mostCustomers, Math.floor(rows / paymentsEach));
  const store = await engine.openCustomers(count);
  const [pages, feed] = [store.bind(customerList), store.bind(customerFeed)];

  async function compare(
    name: string,
    ours: () => Promise<unknown>,
    page: CustomerPage,
  ): Promise<Result> {
    const experts = Object.entries(store.byHand(page)).map(([way, read]) => [
      way,
      { run: async () => comparable(await read()) },
    ]);
    const run = async () => comparable(Object(await ours()).items);
    const { ours: time = 0, ...others } = await race<string>(
      { ours: { run }, ...Object.fromEntries(experts) },
      pace,
    );
    return {
      measure: `Aggregates: ${name} / expert`,
      target: { atMost: 1.3 },
      ...ratioOf(time, Math.min(...Object.values(others))),
    };
  }

  async function afterCursor(name: string, org?: number): Promise<Result> {
    const least = 1_000;
    const input = {
      sort: ["-spent"],
      filter: { spent: { gte: `${least}` } },
      limit: org === undefined ? pageSize : 2,
    };
    const { items, nextCursor: cursor } = Object(await feed(input, org));
    const last: Customer = items.at(-1);
    const page = {
      by: "spent",
      after: { ...last, least },
      ...(org !== undefined && { org }),
    } as const;
    return compare(name, () => feed({ ...input, limit: pageSize, cursor }, org), page);
  }

  const offset = count / 2;
  return [
    await compare("only shown", () => pages({}), {}),
    await compare("only shown, halfway in", () => pages({ offset }), { offset }),
    await compare("sorted by a count", () => pages({ sort: ["-paymentCount"] }), {
      by: "paymentCount",
    }),
    await compare("sorted by a sum", () => pages({ sort: ["-spent"] }), { by: "spent" }),
    await afterCursor("the same, filtered and after a cursor"),
    await afterCursor("the same in a scope of 1%", 7),
  ];
}

/** Each driver has its own types for a sum and a date. The expert reads one row more, to tell `hasNext`. */
function comparable(rows: readonly object[]): object[] {
  return rows.slice(0, pageSize).map((row) => {
    const { _id, id = _id, name, paymentCount, spent, lastPaidAt } = Object(row);
    return {
      id,
      name,
      paymentCount: Number(paymentCount),
      spent: Number(`${spent}`),
      lastPaidAt: new Date(lastPaidAt),
    };
  });
}
