import type { AnyList, Fields, Source } from "@listwise/core";
import type { RunOptions } from "@listwise/core/backend";
import type { Tuning } from "@listwise/core/internal/storage";
import { type ColumnSpec, type RelationSpec, schema, type TableName } from "../world/schema.js";
import type { Entry, World } from "../world/world.js";

export interface AnyTypes {
  scope: unknown;
  compiled: object;
  database: unknown;
  options: RunOptions;
}

/** The native `where` of each relation that has one, by its path. */
export type RelationScopes = Readonly<Record<string, unknown>>;

/** An engine as the suite drives it. */
export interface Harness {
  /** What `.page()` takes. */
  readonly db: unknown;
  /** Replaces all rows. It stores them out of order, so that no order comes about by chance. */
  load(world: World): Promise<void>;
  /** Adds some things and deletes others. */
  write(added: readonly Entry[], deletedIds: readonly number[]): Promise<void>;
  /** What the engine lets a column hold, though it does not fit the contract. */
  misfits(column: ColumnSpec): readonly unknown[];
  /** Stores one of those in a thing, which then has no related rows. */
  spoil(thing: Entry, column: string, misfit: unknown): Promise<void>;
  /** Binds any list of things. Where there are several ways to do that, `salt` picks. */
  bind(list: AnyList, salt: number, scopes?: RelationScopes): Source<AnyList, AnyTypes>;
  /** True if it cannot run all that a list's default limits allow. */
  readonly hasLowLimits?: boolean;
  /** False if its sources take no `where` for a relation. */
  readonly bindsScopes: boolean;
  /** Says, natively and without brackets, "a row of this table with none of these ids". */
  except(table: TableName, ids: readonly number[]): unknown;
  /** Says, natively and without brackets, "this org or that one". */
  scope(orgs: readonly [number, number]): unknown;
  close(): Promise<void>;
}

/** The relations that some fields of a table name, each with the fields inside it. */
export function relationsIn(
  fields: Fields,
  table: TableName,
): { name: string; spec: RelationSpec; fields: Fields }[] {
  return Object.entries(fields).flatMap(([name, entry]) => {
    const spec = schema[table].relations[name];
    return spec && "fields" in entry ? { name, spec, fields: entry.fields } : [];
  });
}

/** A relation's own `where`, to be spread into its binding, and the scopes of those inside it. */
export function splitScopes(
  scopes: RelationScopes,
  name: string,
): { own: object; inner: RelationScopes } {
  const inner = Object.entries(scopes).flatMap(([path, scope]) =>
    path.startsWith(`${name}.`) ? [[path.slice(name.length + 1), scope]] : [],
  );
  return { own: name in scopes ? { where: scopes[name] } : {}, inner: Object.fromEntries(inner) };
}

/** Those of the bindings that the fields need, since a source refuses any other. */
export function neededBy<TValue>(
  fields: Fields,
  bindings: Readonly<Record<string, TValue>>,
): Record<string, TValue> {
  return Object.fromEntries(Object.entries(bindings).filter(([name]) => name in fields));
}

/** The source as it runs where no relation can be matched by key, and no facets share a pass. */
export function withPlainJoins(source: Source<AnyList, AnyTypes>): Source<AnyList, AnyTypes> {
  const tuned: typeof source.backend & Tuning<AnyTypes> = source.backend;
  const { keyLookup, readPass, facetPass, ...backend } = tuned;
  return { ...source, backend };
}
