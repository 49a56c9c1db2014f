import type { One } from "../../contract/fields.js";
import type { SchemaOf } from "../../contract/infer-entry.js";
import type { IfAny, PathsByName, PathWith } from "../../contract/infer-paths.js";
import type { SchemaType } from "../../contract/schema-type.js";

export interface StatsTypes<TFields> {
  input: IfAny<TFields, "stats", StatsInput<TFields>>;
  parsed: IfAny<TFields, "stats", { stats?: PathWith<TFields, "stats">[] }>;
  page: IfAny<TFields, "stats", { stats?: Stats<TFields> }>;
}

/** The `stats` key of the input, for a list that has stats. */
export interface StatsInput<TFields> {
  /** The fields whose minimum, maximum, sum and average to take over all matching rows. */
  stats?: readonly PathsByName<TFields, "stats">[keyof TFields & string][] | undefined;
}

/** The stats that the input asked for. With no values, `sum` is zero and the rest are null. */
export type Stats<TFields> = { [TPath in PathWith<TFields, "stats">]?: StatsAt<TFields, TPath> };

type StatsAt<TFields, TPath> = TPath extends `${infer TName}.${infer TRest}`
  ? TFields[TName & keyof TFields] extends One<infer TChildren>
    ? StatsAt<TChildren, TRest>
    : never
  : StatsByType[SchemaType<SchemaOf<TFields[TPath & keyof TFields]>> & keyof StatsByType];

interface StatsByType {
  number: { min: number | null; max: number | null; sum: number; avg: number | null };
  bigint: { min: bigint | null; max: bigint | null; sum: bigint; avg: string | null };
  decimal: { min: string | null; max: string | null; sum: string; avg: string | null };
  timestamp: { min: Date | null; max: Date | null };
  day: { min: string | null; max: string | null };
}
