import type { Entry } from "../world/world.js";
import { type ContractSpec, fieldsIn, type Specs } from "./contracts.js";
import type { Filter, Request } from "./inputs.js";
import { compare, satisfies } from "./oracle-filter.js";
import { expectedPoints } from "./oracle-rank.js";
import { mentions, termsOf } from "./oracle-search.js";

// The rows and items that the documented rules give. It shares no code with Listwise.

export function expectedRows(
  things: readonly Entry[],
  contract: ContractSpec,
  request: Request,
): Entry[] {
  const { filter, search = "", timeZone = contract.timeZone } = request;
  const searchable = fieldsIn(contract.fields, true).filter((field) => field.search);
  const isMentioned = (row: Entry) =>
    termsOf(search).every((term) =>
      searchable.some((field) =>
        valuesAt(row, field.path).some((value) => mentions(value, term, field)),
      ),
    );
  const sort = request.sort.length > 0 ? request.sort : (contract.ranked?.defaultSort ?? []);
  const isRanked = contract.ranked && request.sort.length === 0;
  const rankOf = (row: Entry) =>
    isRanked
      ? searchable.reduce((sum, it) => sum + expectedPoints(valuesAt(row, it.path), it, search), 0)
      : 0;
  const sign = sort.at(-1)?.startsWith("-") ? "-" : "";
  const key = contract.key.map((name) => sign + name);
  return things
    .filter((row) => satisfies(row, filter, { specs: contract.fields, timeZone }))
    .filter(isMentioned)
    .sort(
      (a, b) => rankOf(b) - rankOf(a) || compareRows([a, b], contract.fields, [...sort, ...key]),
    );
}

function compareRows(rows: [Entry, Entry], specs: Specs, sort: readonly string[]): number {
  const fields = fieldsIn(specs, false);
  for (const key of sort) {
    const field = fields.find(({ path }) => key === path || key === `-${path}`);
    if (!field) throw new Error(`No field ${key}.`);
    const [a, b] = rows.map((row) => valuesAt(row, field.path)[0]);
    if (a === null && b === null) continue;
    if (a === null || b === null) return (a === null) === (field.sort === "first") ? -1 : 1;
    const order = compare(field.type, a, b);
    if (order !== 0) return key === field.path ? order : -order;
  }
  return 0;
}

/** A row without the related rows whose ids are hidden at their relation's path. */
export function withoutHidden(
  row: Entry,
  specs: Specs,
  hidden: Readonly<Record<string, readonly number[]>>,
  prefix = "",
): Entry {
  const entries = Object.entries(specs).map(([name, spec]) => {
    if (spec.kind === "field") return [name, row[name]];
    const path = prefix + name;
    const kept = ([row[name] ?? []].flat() as Entry[])
      .filter(({ id }) => !hidden[path]?.includes(Number(id)))
      .map((related) => withoutHidden(related, spec.fields, hidden, `${path}.`));
    return [name, spec.kind === "many" ? kept : (kept[0] ?? null)];
  });
  return Object.fromEntries(entries);
}

export function expectedItem(row: Entry, specs: Specs): Entry {
  const entries = Object.entries(specs)
    .filter(([, { hidden }]) => !hidden)
    .map(([name, spec]) => {
      const value = row[name] as Entry & Entry[];
      if (spec.kind === "field" || value === null) return [name, value];
      const item = (related: Entry) => expectedItem(related, spec.fields);
      if (spec.kind === "one") return [name, item(value)];
      const sorted = value.toSorted((a, b) => compareRows([a, b], spec.fields, spec.sort ?? []));
      return [name, sorted.slice(0, spec.limit).map(item)];
    });
  return Object.fromEntries(entries);
}

/** A filter with a condition on the field ANDed to it, which that field's facet must ignore. */
export function withOwnCondition(
  filter: Filter,
  specs: Specs,
  path: string,
  values: unknown[] = [],
): Filter {
  const nest = (inner: Specs, [name = "", ...rest]: string[]): Filter => {
    const spec = inner[name];
    if (!spec || spec.kind === "field")
      return { [name]: spec?.array ? { hasAny: values } : { in: values } };
    const nested = nest(spec.fields, rest);
    return { [name]: spec.kind === "many" ? { some: nested } : nested };
  };
  return { AND: [filter, nest(specs, path.split("."))] };
}

/** Every value at a path, through related rows and arrays. */
export function valuesAt(row: Entry, path: string): unknown[] {
  return path
    .split(".")
    .reduce<unknown[]>(
      (values, name) => values.flatMap((it) => (it as Entry | null)?.[name] ?? null),
      [row],
    );
}
