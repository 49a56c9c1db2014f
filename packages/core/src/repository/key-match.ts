import { and, type Condition } from "../backend/tree.js";
import type { Model } from "../contract/model.js";
import { type FieldNode, fieldAt } from "../contract/nodes.js";
import { scalars } from "../contract/scalars.js";
import type { Scalar } from "../contract/valid-filter.js";
import { quote } from "../data/quote.js";
import { planCondition } from "../query/plan-condition.js";
import { ListNotFoundError } from "./not-found-error.js";

/** What a key asks for. */
export interface KeyMatch {
  /** Undefined if no row could have such a key, so that the database is never given it. */
  readonly where: Condition | undefined;
  /** A `Date` stands for its whole millisecond, and an untyped key for both 10 and "10". */
  readonly mayMatchSeveral: boolean;
  notFound(): ListNotFoundError;
}

/** A key is not a filter: it needs no operator to be allowed, and no required field beside it. */
export function planKeyMatch(key: unknown, model: Model): KeyMatch {
  const parts = model.key.map((path) => {
    const field = fieldAt(model.nodes, path);
    const raw = model.key.length === 1 ? key : Reflect.get(Object(key), path);
    return { field, raw, value: readValue(raw, field, model.timeZone) };
  });
  const conditions = parts.flatMap(({ field, value }) =>
    value === undefined
      ? []
      : planCondition("eq", value, { ...field, timeZone: model.timeZone, customPaths: [] }),
  );
  return {
    where: conditions.length === parts.length ? and(conditions) : undefined,
    mayMatchSeveral: parts.some(({ field }) => field.type === "timestamp" || field.untyped),
    notFound() {
      const asked = parts.map(({ field, raw }) => `the ${field.path} ${quote(raw)}`).join(" and ");
      const invalid = parts.find(({ value }) => value === undefined)?.field;
      const reason = invalid ? ` "${invalid.path}" expects ${scalars[invalid.type].expects}.` : "";
      return new ListNotFoundError(`No row has ${asked}.${reason}`, key);
    },
  };
}

function readValue(raw: unknown, field: FieldNode, timeZone: string): Scalar | undefined {
  const value = scalars[field.type].read(field.coerce ? field.coerce(raw) : raw, timeZone);
  const isWholeDay = field.type === "timestamp" && typeof value === "string";
  const isUnknownMember = field.values && !field.values.some((member) => member === value);
  return isWholeDay || isUnknownMember ? undefined : value;
}
