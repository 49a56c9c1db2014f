import * as z from "zod";
import type { FieldType } from "./field-types.js";

export type Schema = z.core.$ZodType;

const wrappers = ["nullable", "optional", "default", "readonly"] as const;
const stringFormats = {
  uuid: "uuid",
  guid: "uuid",
  date: "day",
  decimal: "decimal",
  objectId: "objectId",
} as const;

/** A missing value is returned as null, so `optional()` reads as `nullable()`. */
export type SchemaValue<TSchema extends Schema> =
  undefined extends z.output<TSchema>
    ? Exclude<z.output<TSchema>, undefined> | null
    : z.output<TSchema>;

export type IsNullable<TSchema extends Schema> = null extends SchemaValue<TSchema> ? true : false;

export type Unwrapped<TSchema extends Schema> = TSchema["_zod"]["def"] extends {
  type: (typeof wrappers)[number];
  innerType: infer TInner extends Schema;
}
  ? Unwrapped<TInner>
  : TSchema;

/** The compile-time twin of {@link elementOf}. */
export type ElementOf<TSchema extends Schema> = Unwrapped<TSchema>["_zod"]["def"] extends {
  type: "array";
  element: infer TElement extends Schema;
}
  ? TElement
  : TSchema;

/** The compile-time twin of {@link readSchema}. It cannot tell `int` from `number`, nor needs to. */
export type SchemaType<TSchema extends Schema> = Unwrapped<TSchema>["_zod"]["def"] extends {
  type: "array";
}
  ? ScalarType<ElementOf<TSchema>> extends "other"
    ? "other"
    : "array"
  : ScalarType<TSchema>;

type ScalarType<TSchema extends Schema> = DefinitionType<
  Unwrapped<TSchema>["_zod"]["def"],
  z.output<Unwrapped<TSchema>>
>;

type DefinitionType<TDefinition, TValue> = TDefinition extends { type: "string" }
  ? TDefinition extends { format: infer TFormat extends keyof typeof stringFormats }
    ? (typeof stringFormats)[TFormat]
    : "string"
  : TDefinition extends { type: "enum" | "literal" }
    ? [TValue] extends [string]
      ? "enum"
      : "other"
    : TDefinition extends { type: infer TType extends "number" | "bigint" | "boolean" }
      ? TType
      : TDefinition extends { type: "date" }
        ? "timestamp"
        : "other";

export interface SchemaFacts {
  /** For an array, the type of its elements. */
  readonly type: FieldType;
  readonly array: boolean;
  readonly nullable: boolean;
  /** The members of an enum. */
  readonly values?: readonly string[];
}

export function readSchema(schema: Schema): SchemaFacts {
  const nullable = isNullable(schema);
  const element = elementOf(schema);
  const array = element !== schema;
  const inner = unwrap(element)._zod;
  if (inner.def.type === "enum" || inner.def.type === "literal") {
    const values = [...(inner.values ?? [])];
    if (values.every((value) => typeof value === "string"))
      return { type: "enum", array, nullable, values };
  }
  const type = readFieldType(inner.def);
  return { type, array: array && type !== "other", nullable };
}

/** False for a Zod 3 schema, also inside a wrapper or an array of Zod 4. */
export function isZod4(schema: unknown): schema is Schema {
  if (!(schema instanceof z.core.$ZodType)) return false;
  const { innerType, element } = Object(schema._zod.def);
  const inner = innerType ?? element;
  return !inner || isZod4(inner);
}

export function isNullable(schema: Schema): boolean {
  return [null, undefined].some((nothing) => {
    const result = z.safeParse(schema, nothing);
    return result.success && result.data === nothing;
  });
}

export function isScalar({ type, array }: SchemaFacts): boolean {
  return type !== "other" && !array;
}

/** The schema of an array's elements. Any other schema is returned as it is. */
export function elementOf(schema: Schema): Schema {
  const inner = unwrap(schema);
  return inner instanceof z.core.$ZodArray ? inner._zod.def.element : schema;
}

export type Shape = Readonly<Record<string, Schema>>;

/** The properties of an object, or of the objects in an array. */
export function shapeIn(schema: Schema): Shape | undefined {
  const inner = unwrap(elementOf(schema));
  return inner instanceof z.core.$ZodObject ? inner._zod.def.shape : undefined;
}

export function transforms(schema: Schema): boolean {
  return ["pipe", "transform"].includes(unwrap(schema)._zod.def.type);
}

export function unwrap(schema: Schema): Schema {
  const { def } = schema._zod;
  const inner = wrappers.some((type) => type === def.type) && "innerType" in def && def.innerType;
  return inner instanceof z.core.$ZodType ? unwrap(inner) : schema;
}

function readFieldType(def: z.core.$ZodTypeDef): FieldType {
  // `z.int()` carries its format itself, and `z.number().int()` in a check.
  const formats = [def, ...(def.checks ?? []).map((check) => check._zod.def)].map((part) =>
    "format" in part ? String(part.format) : "",
  );
  switch (def.type) {
    case "string":
      return (
        Object.entries(stringFormats).find(([name]) => formats.includes(name))?.[1] ?? "string"
      );
    case "number":
      return formats.some((format) => format.includes("int")) ? "int" : "number";
    case "bigint":
    case "boolean":
      return def.type;
    case "date":
      return "timestamp";
    default:
      return "other";
  }
}
