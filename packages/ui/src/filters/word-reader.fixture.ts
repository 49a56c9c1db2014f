import type { ContractSpec, Specs } from "@listwise/conformance/random/contracts";
import { satisfies } from "@listwise/conformance/random/oracle-filter";
import { english } from "../text/english.js";
import type { Texts } from "../text/use-texts.js";
import { datePresets } from "./date-presets.js";

// A language without ambiguity for the chips, and a reader of it who knows nothing of filters.
// A sentence is a list, such as `(or (@name eq #0) (not (@age gt #1)))`. `#0` stands for a value.

type Sentence = string | Sentence[];
type Row = Record<string, unknown> | null;

/** Which related row the words are about, and its path. */
interface Scope {
  readonly row: Row;
  readonly specs: Specs;
  readonly path: string;
}

export function createWordReader({ fields, timeZone }: ContractSpec): {
  texts: Texts;
  isTrue(words: string, row: object): boolean;
} {
  const values: unknown[] = [];
  const operand = (value: unknown) => `#${values.push(value) - 1}`;
  const list = (word: string, parts: readonly string[]) =>
    parts.length > 0 ? `(${word} ${parts.map((it) => `(${it})`).join(" ")})` : "";
  const between = (from: string, to: string) => list("and", [`gte ${from}`, `lte ${to}`]);
  const presets = Object.entries(datePresets).map(([name, { gte, lte }]) => [
    name,
    gte ? between(operand(gte), operand(lte)) : `lte ${operand(lte)}`,
  ]);
  const messages = {
    ...Object.fromEntries(presets),
    operators: Object.fromEntries(Object.keys(english.operators).map((name) => [name, name])),
    dateOperators: {},
    anything: "(and)",
    nothing: "(or)",
    more: () => "+more",
    between,
    and: (parts: string[]) => list("and", parts),
    or: (parts: string[]) => list("or", parts),
    not: (part: string) => list("not", [part]),
    related: (quantifier: string, relation: string) => `${quantifier} ${relation}`,
    where: (related: string, conditions: string) => `${related} (${conditions})`,
    forSome: (conditions: string) => list("atLeastOne", [conditions]),
    forSame: (conditions: string) => list("same", [conditions]),
  };
  const texts = { messages, operand, label: (path: string) => `@${path}`, count: () => ({}) };

  /** The rows that a path leads to from a scope, through any relation. */
  function follow(scope: Scope, names: string[]): Scope[] {
    const [name, ...rest] = names;
    const spec = scope.specs[name ?? ""];
    if (!name || !spec || spec.kind === "field") return [scope];
    const value = scope.row?.[name] ?? null;
    const rows = (spec.kind === "many" ? (value ?? []) : [value]) as Row[];
    return rows.flatMap((row) =>
      follow({ row, specs: spec.fields, path: `${scope.path}${name}.` }, rest),
    );
  }
  const namesOf = (word: Sentence | undefined, { path }: Scope) =>
    `${word}`.slice(1 + path.length).split(".");

  function holds(sentence: Sentence | undefined, scope: Scope): boolean {
    const [word, ...rest] = sentence as Sentence[];
    if (Array.isArray(word)) return holds(word, scope);
    if (word === "and") return rest.every((it) => holds(it, scope));
    if (word === "or") return rest.some((it) => holds(it, scope));
    if (word === "not") return !holds(rest[0], scope);
    if (word?.startsWith("@")) {
      const names = namesOf(word, scope);
      return isSaidOf(rest, follow(scope, names.slice(0, -1)), `${names.at(-1)}`);
    }
    const found = follow(scope, namesOf(rest[0], scope)).map((it) => holds(rest[1] ?? ["and"], it));
    return word === "every" ? !found.includes(false) : found.includes(true) === (word === "some");
  }

  /** "Is Lamp" is said of some related row, and "is not Lamp" of them all, unless the words say otherwise. */
  function isSaidOf(sentence: Sentence[], rows: Scope[], name: string): boolean {
    const [word, ...rest] = sentence;
    if (Array.isArray(word)) return isSaidOf(word, rows, name);
    const parts = rest as Sentence[][];
    const isDenial = (it: Sentence) => /^(and,)*n(e|in),|atLeastOne|same/.test(`${it}`);
    const ofOne = (it: Sentence[]) => rows.some((row) => isSaidOf(it, [row], name));
    if (word === "atLeastOne" || word === "same") return ofOne(rest);
    if (word === "and" && rows.length !== 1 && !parts.some(isDenial)) return ofOne(sentence);
    if (word === "and") return parts.every((it) => isSaidOf(it, rows, name));
    const operands = rest.flatMap((it) => (Array.isArray(it) ? [] : [values[Number(it.slice(1))]]));
    const operator = { eq: "in", ne: "nin" }[`${word}`] ?? `${word}`;
    const takesList = /^(n?in|has|containedBy)/.test(operator);
    const isTest = /^is(Not)?(Null|Empty)$/.test(`${word}`);
    const conditions = isTest
      ? { [`${word}`.replace("Not", "")]: !word?.includes("Not") }
      : { [operator]: takesList ? operands : operands[0] };
    const passes = ({ row, specs }: Scope) =>
      satisfies(row, { [name]: conditions }, { specs, timeZone });
    return operator === "nin" ? rows.every(passes) : rows.some(passes);
  }

  const parse = (words: string): Sentence =>
    JSON.parse(
      `[${words
        .replaceAll(",", "")
        .replace(/[^\s()]+/g, '"$&"')
        .replaceAll("(", "[")
        .replaceAll(")", "]")
        .replaceAll(" ", ",")}]`,
    );
  return {
    texts: texts as never,
    isTrue: (words, row) => holds(parse(words), { row: row as Row, specs: fields, path: "" }),
  };
}
