import type { ValueType } from "../world/schema.js";
import type { Entry } from "../world/world.js";
import type { FieldSpec, Specs } from "./contracts.js";
import type { Filter } from "./inputs.js";
import { resolvePeriod, resolveRelative } from "./oracle-dates.js";

// What the documented rules mean, said naively over the raw input. It shares no code with Listwise.

export function satisfies(
  row: Entry | null,
  filter: Filter,
  { specs, timeZone }: { specs: Specs; timeZone: string },
): boolean {
  const branch = (part: Filter) => satisfies(row, part, { specs, timeZone });
  return Object.entries(filter as Record<string, Filter & Filter[]>).every(([name, entry]) => {
    if (name === "AND") return entry.every(branch);
    if (name === "OR") return entry.some(branch);
    if (name === "NOT") return !branch(entry);
    const spec = specs[name];
    if (!spec) return (row === null) === filter.isNull;
    const value = row?.[name] ?? null;
    if (spec.kind === "field") {
      return Object.entries(entry).every(([operator, operand]) =>
        holds(operator, operand, { spec, value, timeZone }),
      );
    }
    const inside = { specs: spec.fields, timeZone };
    if (spec.kind === "one") return satisfies(value as Entry | null, entry, inside);
    const related = (value ?? []) as Entry[];
    return Object.entries(entry).every(([quantifier, inner]) => {
      const { length } = related.filter((other) => satisfies(other, inner as Filter, inside));
      return { some: length > 0, every: length === related.length, none: length === 0 }[quantifier];
    });
  });
}

interface Cell {
  readonly spec: FieldSpec;
  readonly value: unknown;
  readonly timeZone: string;
}

function holds(operator: string, sent: unknown, cell: Cell): boolean {
  const { spec, value, timeZone } = cell;
  const operand = ["day", "timestamp"].includes(spec.type) ? resolveRelative(sent, timeZone) : sent;
  const operands = operand as unknown[];
  if (operator === "isNull") return (value === null) === operand;
  if (operator === "ne") return !holds("eq", operand, cell);
  if (operator === "nin") return !holds("in", operand, cell);
  if (operator === "in")
    return operands.some((item) => (item === null ? value === null : holds("eq", item, cell)));
  if (value === null) return false;
  const [first, last] = resolvePeriod(sent, timeZone) ?? [];
  if (first && operator === "eq") return holds("gte", first, cell) && holds("lte", last, cell);
  if (first) return holds(operator, ["gte", "lt"].includes(operator) ? first : last, cell);
  if (Array.isArray(value)) {
    const has = (item: unknown) => value.some((it) => holds("eq", item, { ...cell, value: it }));
    if (operator === "hasAll") return operands.every(has);
    if (operator === "hasAny") return operands.some(has);
    if (operator === "isEmpty") return (value.length === 0) === operand;
    return value.every((it) => holds("in", operands, { ...cell, value: it }));
  }
  if (operator.startsWith("i")) {
    const lower = { ...cell, value: String(value).toLowerCase() };
    return holds(operator.slice(1), String(operand).toLowerCase(), lower);
  }
  if (operator === "contains") return String(value).includes(String(operand));
  if (operator === "startsWith") return String(value).startsWith(String(operand));
  if (operator === "endsWith") return String(value).endsWith(String(operand));
  const order =
    value instanceof Date && typeof operand === "string"
      ? dayNumber(value, timeZone) - Number(operand.replaceAll("-", ""))
      : compare(spec.type, value, operand);
  const outcomes = {
    eq: order === 0,
    gt: order > 0,
    gte: order >= 0,
    lt: order < 0,
    lte: order <= 0,
  };
  return outcomes[operator as keyof typeof outcomes];
}

const calendars = new Map<string, Intl.DateTimeFormat>();

/** The day on the zone's calendar, as in 20260329. */
function dayNumber(instant: Date, timeZone: string): number {
  const style = { era: "short", year: "numeric", month: "numeric", day: "numeric" } as const;
  const calendar =
    calendars.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { ...style, timeZone });
  calendars.set(timeZone, calendar);
  const text = calendar.format(instant);
  const [month = 0, day = 0, year = 0] = text.split(/\D+/).map(Number);
  return (text.includes("B") ? 0 : year) * 10_000 + month * 100 + day;
}

export function compare(type: ValueType, a: unknown, b: unknown): number {
  if (type === "decimal") return Number(scaled(String(a)) - scaled(String(b)));
  if (typeof a === "string") return Buffer.compare(Buffer.from(a), Buffer.from(String(b)));
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}

export function scaled(decimal: string): bigint {
  const [whole, fraction = ""] = decimal.split(".");
  return BigInt(whole + fraction.padEnd(40, "0"));
}
