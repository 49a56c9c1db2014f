import { expect } from "vitest";
import type { ValueType } from "../world/schema.js";
import type { Entry } from "../world/world.js";
import { type ContractSpec, type FieldSpec, fieldsIn } from "./contracts.js";
import type { FacetRequest } from "./inputs.js";
import { valuesAt } from "./oracle.js";
import { compare, scaled } from "./oracle-filter.js";
import { expectedPoints } from "./oracle-rank.js";
import { mentions, termsOf } from "./oracle-search.js";

// The facets and stats that the documented rules give. It shares no code with Listwise.

interface FacetEntry {
  readonly value: unknown;
  readonly label?: unknown;
  readonly count: number;
}

/** A value in a row, and the label beside it. */
interface Occurrence {
  readonly row: Entry;
  readonly value: unknown;
  readonly label: unknown;
}

interface FacetCase extends FacetRequest {
  /** The values that the filter chooses, and the rows in the scope. */
  readonly chosen?: readonly unknown[];
  readonly scope?: readonly Entry[];
}

export function fieldAt({ fields }: Pick<ContractSpec, "fields">, path: string): FieldSpec {
  const field = fieldsIn(fields, true).find((it) => it.path === path);
  if (!field) throw new Error(`No field ${path}.`);
  return field;
}

/** Whether a row has exactly one value at a path, which may be null. */
export function isSingle(contract: ContractSpec, path: string): boolean {
  return fieldsIn(contract.fields, false).some((it) => it.path === path && !it.array);
}

/** The whole facet of a field that the filter does not mention. */
export function expectedFacet(
  rows: readonly Entry[],
  contract: ContractSpec,
  path: string,
): FacetEntry[] {
  return expectedFacetFor(rows, contract, { path }).values;
}

/** `rows` are those that match without the field's own conditions. */
export function expectedFacetFor(
  rows: readonly Entry[],
  contract: ContractSpec,
  { path, search = "", limit = 100, chosen = [], scope = rows }: FacetCase,
): { values: FacetEntry[]; isTruncated: boolean } {
  const field = fieldAt(contract, path);
  const labelPath = field.label && path.replace(/\w+$/, field.label);
  const occurrencesIn = (some: readonly Entry[]) =>
    some.flatMap((row): Occurrence[] => {
      const labels = labelPath ? valuesAt(row, labelPath) : [];
      return valuesAt(row, path)
        .map((value, at) => ({ row, value, label: value === null ? null : labels[at] }))
        .filter(({ value }) => value !== null || isSingle(contract, path));
    });
  const all = occurrencesIn(rows);
  const isFound = ({ value, label }: Occurrence) =>
    termsOf(search).every(
      (term) =>
        (labelPath && mentions(label, term, fieldAt(contract, labelPath))) ||
        ((!labelPath || field.search) && mentions(value, term, field)),
    );
  const entryIn = (some: Occurrence[], value: unknown) => {
    const own = some.filter((it) => it.value === value);
    const labels = own.flatMap(({ label }) => label ?? []).sort((a, b) => compare("string", a, b));
    const count = new Set(own.map(({ row }) => row)).size;
    return { value, ...(labelPath && { label: labels[0] ?? null }), count };
  };
  const order = (a: unknown, b: unknown) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : compare(field.type, a, b);
  const byCount = (a: FacetEntry, b: FacetEntry) => b.count - a.count;

  const pointsOf = ({ value, label }: FacetEntry) =>
    !contract.ranked || !search
      ? 0
      : (labelPath ? expectedPoints([label], fieldAt(contract, labelPath), search) : 0) +
        (!labelPath || (field.search && labelPath !== path)
          ? expectedPoints([value], field, search)
          : 0);
  const byRank = (a: FacetEntry, b: FacetEntry) => pointsOf(b) - pointsOf(a) || byCount(a, b);

  const found = all.filter(isFound);
  const ranked = [...new Set(found.map(({ value }) => value))]
    .map((value) => entryIn(found, value))
    .sort((a, b) => byRank(a, b) || order(a.value, b.value));
  const first = ranked
    .slice(0, limit)
    .map((it) => ({ ...it, count: entryIn(all, it.value).count }));
  const added = chosen
    .filter((value) => !first.some((it) => it.value === value))
    .map((value) => entryIn(all, value))
    .map((it) => (it.count > 0 ? it : { ...entryIn(occurrencesIn(scope), it.value), count: 0 }));
  return {
    values: [...first.sort(byRank), ...added.sort(byCount)],
    isTruncated: ranked.length > limit,
  };
}

export function expectedStats(
  rows: readonly Entry[],
  contract: ContractSpec,
  path: string,
): object {
  const { type } = fieldAt(contract, path);
  const about = (value: number) => (type === "int" ? value : expect.closeTo(value, 9));
  return statsOf(
    rows.flatMap((row) => valuesAt(row, path)),
    type,
    about,
  );
}

/** `about` is given each sum and average of floats. */
export function statsOf(
  all: readonly unknown[],
  type: ValueType,
  about: (value: number) => unknown,
): object {
  const values = all.filter((value) => value !== null).sort((a, b) => compare(type, a, b));
  const range = { min: values[0] ?? null, max: values.at(-1) ?? null };
  const count = values.length;
  if (type === "timestamp" || type === "day") return range;
  if (type === "int" || type === "number") {
    const sum = values.reduce((all: number, value) => all + Number(value), 0);
    return { ...range, sum: about(sum), avg: count > 0 ? about(sum / count) : null };
  }
  const units = values.reduce((all: bigint, value) => all + scaled(String(value)), 0n);
  const sum = unscaled(units);
  const places = [range.min, range.max, sum].map((it) => String(it).split(".")[1]?.length ?? 0);
  const step = 10n ** BigInt(40 - Math.max(4, ...places.map((it) => it + 2)));
  const half = units < 0n ? -step / 2n : step / 2n;
  const avg = count > 0 ? unscaled(((units / BigInt(count) + half) / step) * step) : null;
  return { ...range, sum: type === "bigint" ? BigInt(sum) : sum, avg };
}

function unscaled(units: bigint): string {
  const digits = `${units}`.replace("-", "").padStart(41, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -40)}.${digits.slice(-40)}`.replace(
    /\.?0*$/,
    "",
  );
}
