import type { AnyList, ListQuery } from "@listwise/core";
import { listQuery } from "@listwise/core";
import type { AnyTypes, Harness } from "../backends/harness.js";
import type { ContractSpec, Specs } from "../random/contracts.js";
import type { Dice } from "../random/dice.js";
import { withoutHidden } from "../random/oracle.js";
import { now } from "../random/values.js";
import type { TableName } from "../world/schema.js";
import { schema } from "../world/schema.js";
import type { Entry, World } from "../world/world.js";

/** Some ids of a table that a relation's scope leaves out, and where that scope is given. */
export interface Hiding {
  readonly path: string;
  readonly table: TableName;
  readonly ids: readonly number[];
  readonly isInSource: boolean;
}

function relationsOf(specs: Specs, table: TableName): Pick<Hiding, "path" | "table">[] {
  return Object.entries(specs).flatMap(([name, spec]) => {
    const { to, embedded } = schema[table].relations[name] ?? {};
    if (!to || spec.kind === "field") return [];
    const inner = relationsOf(spec.fields, to).map((it) => ({ ...it, path: `${name}.${it.path}` }));
    return embedded ? inner : [{ path: name, table: to }, ...inner];
  });
}

/** A relation may have a scope in its source and another in the request. */
export function anyHidings(dice: Dice, { fields }: ContractSpec, world: World): Hiding[] {
  return relationsOf(fields, "things").flatMap((relation) =>
    [true, false]
      .filter(() => !dice.oneIn(3))
      .map((isInSource) => {
        const ids = world[relation.table].filter(() => dice.oneIn(4)).map(({ id }) => Number(id));
        return { ...relation, ids, isInSource };
      }),
  );
}

/** The things as the hidings leave them. */
export function visibleThings(
  { things }: World,
  { fields }: ContractSpec,
  hidings: readonly Hiding[],
): Entry[] {
  const hidden: Record<string, number[]> = {};
  for (const { path, ids } of hidings) hidden[path] = [...(hidden[path] ?? []), ...ids];
  return things.map((row) => withoutHidden(row, fields, hidden));
}

/** Gives what makes the list's queries, with each hiding as a scope. */
export function withHidings(
  { bind, bindsScopes, except }: Harness,
  contract: AnyList,
  { hidings, salt = 0 }: { hidings: readonly Hiding[]; salt?: number },
) {
  const bound = hidings.filter(({ isInSource }) => isInSource && bindsScopes);
  const scopes = Object.fromEntries(
    bound.map(({ path, table, ids }) => [path, except(table, ids)]),
  );
  const source = bind(contract, salt, scopes);
  return (input: object) =>
    hidings
      .filter((hiding) => !bound.includes(hiding))
      .reduce<ListQuery<AnyList, AnyTypes>>(
        (query, { path, table, ids }) => query.whereRelated(path as never, except(table, ids)),
        listQuery(source, input, { now }),
      );
}
