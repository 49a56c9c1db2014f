import { own } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import type { Issues, Path } from "../input/issues.js";
import { splitList } from "./comma-list.js";
import { keySynonyms, withoutEntity } from "./spellings.js";

/** A key with all its values that are not empty, and the place in the input that it stands for. */
export interface Parameter {
  /** Without `[]`, and by the format's own name if it was a synonym. */
  readonly key: string;
  readonly values: readonly Value[];
  readonly path: Path;
  readonly issues: Issues;
}

interface Value {
  /** The key, as it was written for this value. */
  readonly written: string;
  readonly text: string;
  /** Whether it came as `key[]=`, which holds one item of a list, commas and all. */
  readonly isItem: boolean;
}

/** In a decoded key, it shows that a whole query string was escaped as if it were a value. */
export const escapedEquals: RegExp = /=|%(?:25)*3D/i;

const itemBrackets = /\[\d*\]$/;

/** The key of the parameter that a written one belongs to. */
export function readKey(written: string): string {
  const bare = withoutEntity(written).replace(itemBrackets, "");
  return own(keySynonyms, bare) ?? bare;
}

export function groupParameters(search: string | URLSearchParams, issues: Issues): Parameter[] {
  const groups = new Map<string, Value[]>();
  // Decoding puts U+FFFD in the place of bytes that are not UTF-8.
  const hasOwnMarks = typeof search !== "string" || /\uFFFD|%EF%BF%BD/i.test(search);
  for (const [written, text] of new URLSearchParams(search)) {
    if (issues.full) break;
    if (escapedEquals.test(written)) {
      const message = `${quote(written)} is escaped twice. Escape each value once, and not the "=" or the "&" between them.`;
      issues.add("invalid_value", [written], message, written);
      continue;
    }
    // An untouched form control is sent with an empty value.
    if (text === "") continue;
    const key = readKey(written);
    if (!hasOwnMarks && text.includes("\uFFFD")) {
      issues.add("invalid_value", [written], `${quote(written)} is not encoded as UTF-8.`, text);
      continue;
    }
    const values = groups.get(key) ?? [];
    values.push({ written, text, isItem: itemBrackets.test(written) });
    groups.set(key, values);
  }
  return Array.from(groups, ([key, values]) => ({ key, values, path: [key], issues }));
}

/** A parameter's values without duplicates, so that `a=1&a=1` means `a=1`. */
export function distinctTexts({ values }: Parameter): string[] {
  return [...new Set(values.map(({ text }) => text))];
}

export function readSingle(parameter: Parameter): string | undefined {
  const texts = distinctTexts(parameter);
  return texts.length > 1 ? refuseRepeat(parameter) : texts[0];
}

/** With `isText`, an item may start with a bracket. Otherwise that is a sign of JSON. */
export function readList({ key, values, path, issues }: Parameter, isText = false): string[] {
  return values.flatMap(({ text, isItem }) => {
    if (isItem) return text;
    const isJson = /^\s*(\[|\{\s*")/.test(text);
    const items = (isText || !isJson) && splitList(text);
    const problem = isJson
      ? "takes items between commas, not JSON."
      : 'has a stray quote. Write a quoted item as "a, b" or "5"" disk".';
    return items || (issues.add("invalid_value", path, `${quote(key)} ${problem}`, text) ?? []);
  });
}

export function refuseRepeat({ key, path, issues }: Parameter): undefined {
  return issues.add("invalid_value", path, `${quote(key)} is given more than once.`);
}

/** Undefined for spaces alone. */
export function readTrimmed(parameter: Parameter): string | undefined {
  return readSingle(parameter)?.trim() || undefined;
}

/** A list that starts each item with a field's name, so here `sort[]=a,b` is two of them. */
export function readNames(parameter: Parameter): string[] {
  const values = parameter.values.map((value) => ({ ...value, isItem: false }));
  return readList({ ...parameter, values }).map((name) => name.replace(/^\+/, ""));
}
