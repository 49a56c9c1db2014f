import type { FieldDescription } from "@listwise/core";
import { formatDay, formatNumber, formatTime } from "../format.js";

/** A part of a filter that can be removed by itself. */
export interface FilterPart {
  readonly text: string;
  readonly path: string;
  /** What is left at the path without it. */
  readonly rest: object | undefined;
}

export interface Vocabulary {
  readonly fields: readonly FieldDescription[];
  /** The name of a field or relation, where its path would not do. */
  readonly labels: Readonly<Record<string, string>>;
}

const signs: Record<string, string> = {
  eq: "is",
  ne: "is not",
  in: "is",
  nin: "is not",
  gt: ">",
  gte: "≥",
  lt: "<",
  lte: "≤",
  icontains: "contains",
};

const quantifiers: Record<string, string> = { some: "Some", every: "All", none: "No" };

/** Puts any filter into words, so that a link's conditions show even if they have no control. */
export function partsOf(filter: object, words: Vocabulary, prefix = ""): FilterPart[] {
  return Object.entries(filter).flatMap(([name, entry]): FilterPart[] => {
    const path = prefix + name;
    const label = words.labels[path] ?? path;
    const whole = (text: string) => [{ text, path, rest: undefined }];
    const inner = (branch: object, at = prefix) => sentenceOf(branch, words, at);

    if (name === "NOT") return whole(`Not (${inner(entry)})`);
    if (name === "AND" || name === "OR") {
      const branches: string[] = entry.map((branch: object) => inner(branch));
      return whole(branches.join(` ${name.toLowerCase()} `) || "Nothing");
    }
    const field = words.fields.find((field) => field.path === path);
    if (!field && !words.fields.some(({ within }) => within === path)) {
      return partsOf(entry, words, `${path}.`);
    }
    return Object.keys(entry).map((key) => ({
      text: field
        ? `${label} ${conditionOf(key, entry[key], field)}`
        : `${quantifiers[key]} ${label}: ${inner(entry[key], `${path}.`)}`,
      path,
      rest: { ...entry, [key]: undefined },
    }));
  });
}

function sentenceOf(filter: object, words: Vocabulary, prefix: string): string {
  const parts = partsOf(filter, words, prefix).map(({ text }) => text);
  return (
    parts
      .map((text) => (parts.length > 1 && text.includes(" or ") ? `(${text})` : text))
      .join(" and ") || "any"
  );
}

function conditionOf(operator: string, operand: unknown, field: FieldDescription): string {
  if (operator === "isNull") return operand ? "is unknown" : "is known";
  const values = [operand].flat().map((value) => {
    if (value instanceof Date) return `${formatDay(value)}, ${formatTime(value)}`;
    if (/^(today|now)/.test(`${value}`)) return `${value}`;
    if (field.type === "timestamp") return formatDay(new Date(`${value}`));
    return typeof value === "number" ? formatNumber(value) : `${value ?? "empty"}`;
  });
  return `${signs[operator] ?? operator} ${values.join(", ") || "nothing"}`;
}
