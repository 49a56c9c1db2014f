import * as z from "zod";
import type { FieldType } from "../contract/field-types.js";
import type { FieldNode } from "../contract/nodes.js";
import { type Operator, takesList } from "../contract/operators.js";
import { unwrap } from "../contract/schema-type.js";
import { timestampPattern } from "../time/iso-text.js";
import { calendarPeriod, relativeDay, relativeInstant } from "../time/relative-date.js";
import { type JsonSchema, sentAsText } from "./as-sent.js";

const withoutNul = "^[^\\x00]*$";

/** What the validator asks of any text. */
export function textSchema(maxLength: number): JsonSchema {
  return { type: "string", maxLength, pattern: withoutNul };
}

/** At most 34 digits, besides leading zeros. */
const decimalPattern = "^-?0*(\\d{1,34}|0\\.\\d{1,34}|(?=.{3,35}$)\\d+\\.\\d+)$";

const typeSchemas: Record<Exclude<FieldType, "string">, JsonSchema> = {
  enum: { type: "string" },
  int: { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
  number: { type: "number" },
  bigint: { ...sentAsText.bigint, pattern: "^-?0*\\d{1,19}$" },
  decimal: { type: "string", format: "decimal", pattern: decimalPattern },
  boolean: { type: "boolean" },
  timestamp: sentAsText.date,
  day: { type: "string", format: "date" },
  uuid: { type: "string", format: "uuid" },
  objectId: { type: "string", format: "objectId", pattern: "^[0-9a-fA-F]{24}$" },
  other: {},
};

/** The schema of an operator's value, or of one item of its list, in its usual form. */
export function valueSchema(field: FieldNode, operator: Operator, textLength: number): JsonSchema {
  return withRelativeDates(absoluteSchema(field, operator, textLength), field);
}

/** The other forms in which a JSON input may give a value. */
export function listOtherForms({ type, array, coerce }: FieldNode): JsonSchema[] {
  if (coerce) return ["string", "number", "boolean"].map((it) => ({ type: it }));
  if (type === "bigint") return [typeSchemas.int];
  if (type !== "timestamp") return [];
  return [
    { type: "string", pattern: timestampPattern.source },
    ...(array ? [] : [typeSchemas.day]),
  ];
}

function absoluteSchema(field: FieldNode, operator: Operator, textLength: number): JsonSchema {
  const { type, values } = field;
  if (values) return { ...typeSchemas.enum, enum: [...values] };
  const general = type === "string" ? textSchema(textLength) : typeSchemas[type];
  // A bound or a fragment of text only needs the field's type.
  if (operator !== "eq" && operator !== "ne" && !takesList(operator)) return { ...general };

  const own = refinements(field.valueSchema);
  const schema = { ...general, ...own };
  if (general.format) schema.format = general.format;
  if (own.maxLength) schema.maxLength = Math.min(Number(own.maxLength), textLength);
  // Tools make unreadable examples of a pattern, and that of a day says nothing new.
  if (type === "day") delete schema.pattern;
  return schema;
}

/** Lets a day or an instant also be a relative date. */
function withRelativeDates(schema: JsonSchema, { type, array }: FieldNode): JsonSchema {
  const relative = [
    ...(type === "day" || (type === "timestamp" && !array) ? [relativeDay] : []),
    ...(type === "timestamp" ? [relativeInstant] : []),
    ...((type === "day" || type === "timestamp") && !array ? [calendarPeriod] : []),
  ];
  if (relative.length === 0) return schema;
  return {
    type: "string",
    anyOf: [schema, ...relative.map(({ source }) => ({ type: "string", pattern: source }))],
  };
}

const keywords = [
  ...["format", "minLength", "maxLength", "multipleOf"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
];

/** Those of a Zod schema that JSON Schema can state. */
function refinements(schema: z.core.$ZodType): JsonSchema {
  const inner = unwrap(schema);
  const stated: JsonSchema = z.toJSONSchema(inner, {
    unrepresentable: "any",
    metadata: z.registry(),
  });
  // JSON Schema has no flags, so its pattern would refuse what `/[a-z]/i` accepts.
  const hasFlags = inner._zod.def.checks?.some(({ _zod }) =>
    /[ims]/.test(Object(_zod.def).pattern?.flags ?? ""),
  );
  const kept = hasFlags ? keywords : [...keywords, "pattern", "allOf"];
  return Object.fromEntries(Object.entries(stated).filter(([keyword]) => kept.includes(keyword)));
}
