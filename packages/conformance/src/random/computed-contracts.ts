import type { ValueType } from "../world/schema.js";
import { mapValues } from "../world/schema.js";
import type { AggregateSpec, ContractSpec, Specs } from "./contracts.js";
import { anyContract, fieldsIn, statsTypes } from "./contracts.js";
import type { Dice } from "./dice.js";
import type { Filter } from "./inputs.js";
import { anyFilter } from "./inputs.js";

/** A contract with aggregates at every level that has a `many`, and with a ranked search if it has a search. */
export function anyComputedContract(dice: Dice): ContractSpec {
  let contract = anyContract(dice);
  // Dice that have shrunk to zero never give one.
  for (let tries = 9; tries > 0 && listManys(contract.fields).length === 0; tries--)
    contract = anyContract(dice);
  const fields = withComputed(dice, contract.fields, { isHidden: false, isInMany: false });
  const sortable = fieldsIn(fields, false).filter(({ sort }) => sort);
  const defaultSort = dice.several(1, () => dice.pick(["", "-"]) + dice.pick(sortable).path);
  const hasSearch = fieldsIn(fields, true).some(({ search }) => search);
  return { ...contract, fields, ...(hasSearch && { ranked: { defaultSort } }) };
}

interface Place {
  readonly isHidden: boolean;
  readonly isInMany: boolean;
}

function withComputed(dice: Dice, given: Specs, place: Place): Specs {
  const specs: Record<string, Specs[string]> = mapValues(given, (spec) => {
    if (spec.kind === "field")
      return dice.oneIn(2) ? { ...spec, weight: dice.pick([2, 3, 20]) } : spec;
    const inner = {
      isHidden: place.isHidden || spec.hidden,
      isInMany: place.isInMany || spec.kind === "many",
    };
    return { ...spec, fields: withComputed(dice, spec.fields, inner) };
  });
  const manys = listManys(specs);
  for (const name of manys.length > 0 ? ["first", "second", "third"].slice(dice.below(3)) : []) {
    const { type, ...aggregate } = anyAggregate(dice, dice.pick(manys));
    const hidden = dice.oneIn(8);
    const isShown = !hidden && !place.isHidden;
    specs[`${name}Aggregate`] = {
      kind: "field",
      type,
      ...(["count", "sum"].includes(aggregate.take) && { notNull: true as const }),
      aggregate,
      hidden,
      sort: isShown && dice.pick(["last", "first"] as const),
      search: type === "int" && dice.oneIn(4),
      facet: isShown && type !== "timestamp",
      stats: isShown && !place.isInMany,
      group: isShown,
    };
  }
  return specs;
}

function listManys(specs: Specs): { rows: string; fields: Specs }[] {
  return Object.entries(specs).flatMap(([name, spec]) => {
    if (spec.kind === "field") return [];
    const inner = listManys(spec.fields).map((it) => ({ ...it, rows: `${name}.${it.rows}` }));
    return spec.kind === "many" ? [{ rows: name, fields: spec.fields }, ...inner] : inner;
  });
}

/** The sum of floats depends on their order, so only examples add those. */
function anyAggregate(
  dice: Dice,
  { rows, fields }: { rows: string; fields: Specs },
): AggregateSpec & { type: ValueType } {
  const where = dice.oneIn(2) ? {} : anyFilter(dice, fields, 2);
  const measurable = fieldsIn(fields, false).filter(
    (it) => !it.array && statsTypes.includes(it.type),
  );
  if (measurable.length === 0 || dice.oneIn(5)) return { take: "count", type: "int", rows, where };

  const { path: value, type } = dice.pick(measurable);
  const canAdd = ["int", "bigint", "decimal"].includes(type);
  const take = dice.pick(
    canAdd ? (["sum", "avg", "sum", "avg", "min", "max"] as const) : (["min", "max"] as const),
  );
  if (take === "min" || take === "max") return { take, type, rows, value, where };

  // The largest values of the pools would pass the limits of their types.
  const size = { int: 2 ** 40, bigint: 2n ** 54n, decimal: "99" }[type as "int"];
  const negative = typeof size === "string" ? `-${size}` : -size;
  const small = value
    .split(".")
    .reduceRight<Filter>((inner, name) => ({ [name]: inner }), { gt: negative, lt: size });
  const result = take === "sum" ? type : type === "int" ? "number" : "decimal";
  return { take, type: result, rows, value, where: { AND: [where, small] } };
}
