import type {
  Condition,
  FieldNode,
  FieldType,
  IndexUse,
  Order,
  Scalar,
  Test,
  TextPattern,
} from "@listwise/core/backend";
import type { RankTerm } from "@listwise/core/internal/storage";
import { type Column, type SQL, type SQLWrapper, sql, type Table } from "drizzle-orm";
import type { SamplingSupport } from "../sampling/support.js";
import type { Storage, Stored } from "../values/stored.js";

/** What differs between Postgres, MySQL and SQLite. */
export interface Dialect {
  /** Kinds of column that fit a type here, besides those that fit it everywhere. */
  readonly alsoFits: { readonly [TType in FieldType]?: readonly Storage[] };
  /** How many characters of a text a sort is sure to look at, if not all of them. */
  readonly sortedTextLength?: number;
  /** Whether a write can return the row that it wrote. */
  readonly hasReturning: boolean;
  readonly hasNamedStatements?: boolean;
  readonly indexing: IndexSyntax;
  readonly seeking: SeekSupport;
  readonly conditionLimit?: ConditionLimit;
  /** Whether the planner merges the indexes of an OR, even if a walk in the sort's order would soon fill the page. */
  readonly prefersIndexMerge?: boolean;
  /** Starts the selection of a page that joins, so that the planner reads the list in the order of its index. */
  readonly joinHint?: SQL;
  /** Ends the condition of a subquery whose answer for one row must not be reused for another. */
  readonly uncached?: SQL;
  /** Ends a derived table whose columns are to be computed once for each row, however often they are used. */
  readonly fence: SQL;
  /** Whether a subquery on a junction table is best written with `exists`. If not, it is written with `in`. */
  readonly prefersExists?: boolean;
  /** Ends an aggregate's subquery that may stand inside another aggregate function. Without rows, it then gives null. */
  readonly nestedAggregate?: SQL;
  readonly grouping: GroupingSupport;
  readonly sampling: SamplingSupport;
  readonly conversion: Conversion;
  readonly json: JsonSupport;
  /** Matches the database's error for a statement that is too large for it. */
  readonly limitMessage?: RegExp;
  /** Tells the database's error for a statement that it has stopped. */
  isTimeout?(error: { readonly code?: unknown; readonly errno?: unknown }): boolean;
  /** The right side of `in`, where a parameter for each value will not do. */
  bindList?(parameters: readonly SQLWrapper[]): SQL | undefined;
  /** Gives the same value for two selects of a text column, if the columns compare text alike. */
  collation(select: SQL): SQL;
  /** A value that differs for two that are equal but spelled differently, as "a" and "A" or 1 and 1.0 can be. */
  spelling(value: SQL): SQL;
  /** How to read a key and send it back, if Drizzle's own way would change it. */
  mapKey?(stored: Stored): Required<Pick<TypeMapping, "read" | "bind">> | undefined;
  constraints(table: Table): Constraints;
  mapType(type: FieldType, stored: Stored): TypeMapping;
  mapStats(type: FieldType, stored: Stored, value: SQL): StatsMapping;
  toFloat(value: SQL): SQL;
  /** The subquery for a sum or an average, as stats define them. */
  addUp(take: "sum" | "avg", values: AddedValues): AggregateValue;
  match(stored: Stored, pattern: TextPattern): SQL;
  /** The points that a text gets for some terms, which are all forgiving or all exact. Null gets none. */
  rankText(text: SQL, terms: readonly RankTerm[]): SQL;
  order(value: SQL, order: Omit<Order, "path">): SQL;
  /** The array, or null where JSON holds anything else. */
  onlyArray(array: Stored): SQL;
  /** Gives an array as JSON, or as the text of that. */
  readArray(array: Stored): SQL;
  /** A table with one row for each element, declared under {@link elementAlias}. */
  elements(type: FieldType, array: Stored): ElementTable & { element: Stored };
  /** A test of an array that an index can serve, if there is one. */
  membership?(test: MembershipTest, type: FieldType, array: Stored): SQL | undefined;
}

export interface ElementTable {
  readonly from: SQL;
  /** For the `where` of a subquery on it, if the planner would otherwise miss that it depends on the row. */
  readonly correlation?: SQL;
}

/** How a seek must be written for the planner to jump to the cursor's place in an index. */
export interface SeekSupport {
  /** Whether to compare tuples as row values. */
  readonly hasRowValues: boolean;
  readonly nulls: IndexUse["nulls"];
  fieldsPerSeek(orderBy: readonly Order[], columns: readonly (Column | undefined)[]): number;
  /** Writes `= value` or `is null` in a seek, for a planner that handles the plain forms badly. */
  tie?(value: SQL, to: SQLWrapper | null): SQL;
}

/** How rows are grouped. */
export interface GroupingSupport {
  /** Whether grouping by several columns is so slow without their index that a pass for each is faster. */
  readonly needsIndex: boolean;
  /** The `with` clause that computes a select once, however often its name is used. */
  materialize(name: SQL, select: SQL): SQL;
  /** Whether taking stats uses a value so often that any expression is worth a fence. */
  readonly fencesExpressions?: boolean;
  /** How many of the edges a value is at least, if the database has a better way than a search written with `case`. */
  findBucket?(
    field: { type: FieldType; value: SQL; stored: Stored },
    edges: readonly Scalar[],
  ): SQL | undefined;
  /** Computes a value once for an expression that uses it many times. */
  reuse?(value: SQL, use: (value: SQL) => SQL): SQL;
}

/** How a field's stats are aggregated. The functions are given a column that holds `input`. */
export interface StatsMapping {
  readonly input: SQL;
  /** The sum is that of these parts, each times 10 to its exponent. */
  sumParts(input: SQL): readonly SumPart[];
  /** From this size on, the parts do not hold a value. */
  readonly tooLarge?: number;
  /** Where `input` does not sort by value: what does, and how to get the input back from that. */
  readonly sortable?: { write(input: SQL): SQL; read(sortable: SQL): SQL };
}

export type AggregateValue = Pick<Stored, "expression" | "column" | "isDecimalKey">;

/** The values of one field in the rows that an aggregate reaches. */
export interface AddedValues extends StatsMapping {
  readonly type: FieldType;
  /** Null unless a stored value does not fit the field. */
  readonly misfit: SQL | undefined;
  /** Selects aggregate functions from those rows, in brackets. */
  select(columns: SQL): SQL;
}

export interface SumPart {
  /** SQLite's `total` adds as floats, and so never overflows. */
  readonly add: "sum" | "total";
  readonly value: SQL;
  readonly exponent: number;
}

/** A place in a JSON document. The keys are names of the contract, and so need no escapes. */
export interface JsonPlace {
  readonly document: SQL;
  readonly keys: readonly string[];
}

/** Reads the keys of a JSON column. Each value is null if it is missing or of another type, and never an error. */
export interface JsonSupport {
  /** The kinds of column that may hold a document. */
  readonly storages: readonly Storage[];
  isObject(place: JsonPlace): SQL;
  array(place: JsonPlace): JsonValue;
  /** For the type `other`, it gives the value's JSON as text. */
  scalar(place: JsonPlace, field: Pick<FieldNode, "type" | "values">): JsonValue;
  /** What is wrong and its cure, if the error is about a document that the database has stored but cannot read. */
  explainUnreadable?(error: Error): string | undefined;
}

export type JsonValue = Pick<Stored, "expression" | "shown"> & Partial<Pick<Stored, "column">>;

/** How an expression of an unknown SQL type is given its field's. */
export interface Conversion {
  toText(value: SQL): SQL;
  /** Null where the text is no such value. Undefined if the type compares rightly as text. */
  fromText(type: FieldType, value: SQL): SQL | undefined;
  /** What to return: the converted value, or else the unconverted one after `mismatchMark`. */
  markMismatch(converted: SQL, unconverted: SQL): SQL;
}

/** A kind of condition that gets slow or too long when a filter has many of them, and the SQL to use then. */
export interface ConditionLimit {
  /** How many it has among these, which are all the conditions in a filter, at any depth. */
  count(conditions: readonly Condition[]): number;
  /** Up to this many in a filter, the usual SQL is used. */
  readonly most: number;
  readonly match?: Dialect["match"];
  /** One test for a term in any of several texts. Undefined leaves it to a test for each. */
  matchAny?(texts: readonly Stored[], pattern: TextPattern): SQL | undefined;
  /** Stands in for `exists (select)`. */
  exists?(select: SQL): SQL;
}

/** How an index is defined. */
export interface IndexSyntax {
  /** The words before its name. */
  readonly create: string;
  /** Whether a term can say where its nulls go. If not, they are lowest. */
  readonly placesNulls: boolean;
  /** Whether a range is read backward in an index whose terms go both ways. */
  readonly reversesMixed: boolean;
  /** Drizzle's own class for this dialect, which writes the statement. */
  readonly DrizzleDialect: new (
    config?: object,
  ) => {
    sqlToQuery(part: SQL, source: "indexes"): { sql: string };
    escapeName(name: string): string;
  };
  /** The index that finds a part of a text, if the engine has one. */
  readonly search?: {
    readonly extension: string;
    readonly method: string;
    /** Undefined if the value cannot be indexed. */
    term(stored: Stored): SQL | undefined;
  };
  canBuild(terms: readonly IndexTerm[]): boolean;
  /** Adds the order to a value, in the code of a Drizzle schema. */
  termAsCode(value: string, term: IndexTerm): string;
}

export type MembershipTest = Test & { readonly kind: "hasAll" | "hasAny" | "containedBy" };

/** How a dialect compares and reads one field type. A missing member means the stored value as it is. */
export interface TypeMapping {
  /** What is compared and sorted. */
  readonly value?: SQL;
  /** What is returned, if it is not `value`. */
  readonly read?: SQL;
  readonly testedForNull?: SQL;
  /** For a timestamp that is read as a number, the milliseconds in one step of it. */
  readonly unit?: number;
  /** Writes the edge of a bucket, if that is to differ from what `bind` gives. */
  readonly writeEdge?: (value: Scalar) => SQL;
  /** For a timestamp, how many whole steps of so many milliseconds it lies after a bound value. */
  readonly countSteps?: (value: SQL, steps: { from: SQL; step: number }) => SQL;
  readonly exact?: SQL | undefined;
  /** Finds the stored values that do not compare as what is read from them. Never beside `exact`. */
  readonly mismatch?:
    | { readonly when: SQL; readonly stored?: SQL; readonly cure?: string }
    | undefined;
  readonly members?: readonly string[] | undefined;
  readonly bind?: (value: Scalar) => SQLWrapper;
}

/** As much of each dialect's `getTableConfig` as they have in common. */
export interface Constraints {
  readonly columns: readonly Column[];
  readonly foreignKeys: readonly {
    reference(): { columns: Column[]; foreignTable: Table; foreignColumns: Column[] };
  }[];
  readonly primaryKeys: readonly { columns: readonly Column[] }[];
  readonly uniqueConstraints: readonly { columns: readonly object[] }[];
  readonly indexes: readonly {
    config: { columns: readonly object[]; unique?: boolean; where?: unknown };
  }[];
}

export const elementAlias: SQL = sql.raw("listwise_element");

export interface IndexTerm extends Omit<Order, "path"> {
  readonly column: Column;
  /** What is sorted, where the dialect cannot sort the column as it is stored. */
  readonly expression?: SQL | undefined;
}
