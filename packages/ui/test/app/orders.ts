import { decimal, defineList, field, type ListItem, many, one } from "@listwise/core";
import * as z from "zod";

// A contract unlike the demo's: money, uuids, arrays, JSON, nulls and a many-to-many, in 37 fields.

const open = { filter: true, sort: true } as const;
const statuses = ["draft", "open", "part_paid", "paid", "void"] as const;

export const orderList = defineList({
  fields: {
    id: field(z.uuid(), { filter: ["eq", "in"] }),
    number: field(z.string().meta({ title: "Order" }), { ...open, search: true }),
    customer: one({
      id: field(z.uuid().meta({ title: "Customer" }), {
        filter: ["in", "nin"],
        facet: { label: "name" },
      }),
      name: field(z.string(), { ...open, search: true }),
      country: field(z.string().nullable(), { ...open, facet: true }),
    }),
    status: field(z.enum(statuses), { ...open, facet: true }),
    total: field(decimal(), { ...open, stats: true }),
    placedAt: field(z.date().meta({ title: "Placed" }), open),
    tags: field(z.array(z.string()), { filter: true, facet: true }),
    isGift: field(z.boolean().meta({ title: "Gift" }), { filter: true }),
    dueOn: field(z.iso.date().meta({ title: "Due" }).nullable(), { ...open, stats: true }),
    products: many({
      id: z.int(),
      name: field(z.string().meta({ title: "Products" }), { filter: true, facet: true }),
      price: field(decimal(), { filter: true }),
    }),
    agent: one({ name: field(z.string(), { filter: true }), email: z.email() }, { nullable: true }),
    note: field(z.string().nullable(), { filter: true, search: true }),
    details: z.object({ source: z.string(), visits: z.int() }),
    discount: field(decimal().nullable(), open),
    tax: field(decimal(), open),
    currency: field(z.enum(["EUR", "USD"]), { filter: ["eq"] }),
    channel: field(z.enum(["web", "phone"]).nullable(), { filter: true }),
    weight: field(z.number(), { filter: ["gt", "lt"], sort: true, stats: true }),
    itemCount: field(z.int(), open),
    fiscalYear: field(z.int(), open),
    trackingId: field(z.bigint(), { filter: ["eq"] }),
    postcode: field(z.string(), { filter: ["startsWith"] }),
    codes: field(z.array(z.int()), { filter: true }),
    reminders: z.array(z.date()),
    shippedAt: field(z.date().nullable(), open),
    warehouse: field(z.string(), { filter: ["ne", "nin"] }),
    change: field(z.number(), { ...open, stats: true }),
    invoice: field(z.int(), { search: true }),
    depot: one({
      code: field(z.string(), { filter: ["in"], facet: { label: "name" }, search: true }),
      name: z.string(),
    }),
    margin: field(decimal(), { filter: ["gte"], hidden: true }),
  },
  key: "id",
  defaultSort: ["number"],
  timeZone: "Europe/Berlin",
  limits: { facetValues: 12 },
});

export const orderFeed = orderList.extend({
  pagination: "cursor",
  total: true,
  limit: { default: 500, max: 500 },
});
export const pagedFeed = orderList.extend({ pagination: "cursor" });
export const strictList = orderList.extend({
  fields: { status: field(z.enum(statuses), { filter: true, facet: true, required: true }) },
});

export const groupedList = orderList.extend({
  fields: {
    status: field(z.enum(statuses), { ...open, facet: true, group: true }),
    placedAt: field(z.date().meta({ title: "Placed" }), { ...open, group: true }),
    channel: field(z.enum(["web", "phone"]).nullable(), { filter: true, group: true }),
    tags: field(z.array(z.string()), { filter: true, group: true }),
    itemCount: field(z.int(), { ...open, group: true }),
    postcode: field(z.string(), { filter: ["in"], group: true }),
  },
});
export const groupedFeed = groupedList.extend({ pagination: "cursor", total: true });

export type Order = ListItem<typeof orderList>;

export const toUuid = (n: number) =>
  `${n.toString(16).padStart(8, "0")}-0000-4000-8000-000000000000`;
const pick = <TValue>(values: readonly TValue[], n: number) => values[n % values.length] as TValue;

const places = ["Zürich", "São Paulo", "Kraków", "Oslo", "Lyon", "Porto", "Kyoto", "Århus"];
const trades = ["Bakery", "Cycles", "Print", "Garden Supply", "Books"];
const products = ["Desk", "Lamp", "Chair", "Shelf", "Rug"].map((name, id) => ({
  id,
  name,
  price: `${(id + 1) * 40}.00`,
}));

export function createOrders(count: number) {
  return Array.from({ length: count }, (_, n) => ({
    id: toUuid(n + 1),
    number: `SO-${10_001 + n}`,
    customer: {
      id: toUuid(0xc000 + (n % 40)),
      name: `${pick(places, n)} ${pick(trades, n)}`,
      country: pick(["CH", "BR", "PL", "NO", "FR", "PT", "JP", null], n),
    },
    status: pick(["open", "paid", "paid", "part_paid", "draft", "paid", "open"] as const, n),
    total: (((n * 7919) % 250_000) / 100 + 0.99).toFixed(2),
    placedAt: new Date(Date.UTC(2026, 2, 31, 22, 30) - n * 7 * 3_600_000),
    tags: ["rush", "export", "fragile", "repeat"].filter((_, bit) => ((n * 5) % 16) & (1 << bit)),
    isGift: n % 6 === 1,
    dueOn: n % 4 === 3 ? null : `2026-04-${10 + (n % 19)}`,
    products: products.filter(({ id }) => (n % 9) & (1 << (id % 3))),
    agent:
      n % 3 ? { name: pick(["North desk", "South desk"], n), email: "sales@example.com" } : null,
    note: pick([null, "Leave at the <b>side</b> door", "", "=1+1"], n),
    details: { source: pick(["ad", "mail"], n), visits: n % 5 },
    discount: n % 5 ? null : "5.00",
    tax: "19.00",
    currency: pick(["EUR", "EUR", "USD"] as const, n),
    channel: pick(["web", "phone", null] as const, n),
    weight: (n % 80) / 8,
    itemCount: 1 + (n % 12),
    fiscalYear: 2026,
    trackingId: 2n ** 60n + BigInt(n),
    postcode: `0${1000 + (n % 700)}`,
    codes: [n % 3, 7],
    reminders: [new Date("2026-05-01T08:00Z")],
    shippedAt: n % 2 ? null : new Date("2026-04-02T08:00Z"),
    warehouse: pick(["East", "West"], n),
    change: -12.5 * (n + 1) ** 4,
    invoice: 70_450 + n,
    depot: { code: `QX${n % 20}`, name: `Depot ${String.fromCharCode(65 + (n % 20))}` },
    margin: "0.20",
  }));
}
