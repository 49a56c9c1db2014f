import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import type { Issues } from "./issues.js";

interface PathList {
  readonly key: string;
  /** Completes the sentence that starts with a path which it does not allow. */
  readonly refusal: string;
  readonly model: Model;
  readonly issues: Issues;
  /** The path in an entry, if an entry can be more than that. */
  readPath?(entry: unknown): unknown;
}

/** Parses a list of fields. Returns the allowed ones in the contract's order, or undefined if there are none. */
export function parsePaths(
  raw: unknown,
  isAllowed: (field: FieldNode) => boolean,
  { key, refusal, model, issues, readPath }: PathList,
): string[] | undefined {
  if (!Array.isArray(raw)) {
    const message = `"${key}" expects a list of fields, not ${quote(raw)}.`;
    return issues.add("invalid_value", [key], message, raw);
  }
  if (raw.length > model.limits.values) {
    const message = `"${key}" takes at most ${model.limits.values} fields, not ${raw.length}.`;
    return issues.add("too_complex", [key], message);
  }
  const allowed = model.fields.filter(isAllowed).map((field) => field.path);
  const given = readPath ? raw.map(readPath) : raw;
  for (const [index, path] of given.entries()) {
    if (allowed.includes(path)) continue;
    const hint = suggest(typeof path === "string" ? path : "", allowed);
    const code = model.nodes.has(path) ? "invalid_value" : "unknown_field";
    issues.add(code, [key, index], `${quote(path)} ${refusal}. ${hint}`, path);
  }
  const paths = allowed.filter((path) => given.includes(path));
  return paths.length > 0 ? paths : undefined;
}
