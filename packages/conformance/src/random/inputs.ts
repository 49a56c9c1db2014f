import {
  type ContractSpec,
  type FieldSpec,
  fieldsIn,
  isSearchable,
  type Specs,
  timeZones,
} from "./contracts.js";
import type { Dice } from "./dice.js";
import { pools, relativeDates } from "./values.js";

export type Filter = Readonly<Record<string, unknown>>;

/** All of an input but its paging. */
export interface Request {
  readonly filter: Filter;
  readonly search?: string;
  readonly sort: readonly string[];
  readonly timeZone?: string;
}

export function anyRequest(dice: Dice, { fields }: ContractSpec): Request {
  const sortable = fieldsIn(fields, false).filter(({ sort }) => sort);
  const sorted = new Set(dice.several(3, () => dice.pick(sortable).path));
  const canSearch = fieldsIn(fields, true).some(({ search }) => search);
  return {
    filter: dice.oneIn(5) ? {} : anyFilter(dice, fields),
    ...(canSearch && dice.oneIn(5) && { search: anySearch(dice) }),
    sort: [...sorted].map((path) => dice.pick(["", "-"]) + path),
    ...(dice.oneIn(4) && { timeZone: dice.pick(timeZones) }),
  };
}

const terms = [
  ...["a", "A", "É", "b", "σ", "%", "_", "\\", "[", "?", "*", "😀", '"a b"', "ACT", "è", "a,", "’"],
  ...["a-b", "A/B", "a.", "7.", "\u200bab\u200e"],
  ...["7", "#1", "9007199254740993", `${pools.uuid[1]}`, `${pools.objectId[2]}`],
];

export function anySearch(dice: Dice): string {
  return dice.several(2, () => dice.pick(terms)).join(" ");
}

export interface FacetRequest {
  readonly path: string;
  readonly search?: string;
  readonly limit?: number;
}

export function anyFacetRequest(dice: Dice, field: FieldSpec & { path: string }): FacetRequest {
  const canSearch = field.label || isSearchable({ type: field.type });
  return {
    path: field.path,
    ...(canSearch &&
      dice.oneIn(2) && { search: dice.oneIn(2) ? dice.pick(["a", "e", "1"]) : anySearch(dice) }),
    ...(dice.oneIn(2) && { limit: 1 + dice.below(4) }),
  };
}

/** Some facets and groups with their options, and some stats that no pool makes too large. */
export function anySummaries(dice: Dice, contract: ContractSpec): object {
  const all = fieldsIn(contract.fields, true);
  const some = (fitting: typeof all) => fitting.filter(() => dice.oneIn(fitting.length));
  const facets = some(all.filter(({ facet }) => facet)).map((it) => anyFacetRequest(dice, it));
  const stats = some(all.filter((it) => it.stats && it.type !== "number" && it.type !== "decimal"));
  return {
    ...(facets.length > 0 && { facets }),
    ...(stats.length > 0 && { stats: stats.map(({ path }) => path) }),
    ...(all.some(({ group }) => group) &&
      dice.oneIn(2) && { groups: [anyGroupRequest(dice, contract)] }),
  };
}

export interface GroupRequest {
  readonly path: string;
  readonly every?: string;
  readonly split?: string;
  readonly stats?: readonly string[];
  readonly sort?: string;
  readonly limit?: number;
}

/** Its buckets are `auto`, which suits any range. Its stats are those that no pool makes too large. */
export function anyGroupRequest(dice: Dice, { fields }: ContractSpec): GroupRequest {
  const grouped = fieldsIn(fields, true).filter(({ group }) => group);
  const singles = fieldsIn(fields, false).filter(({ array }) => !array);
  const isSingle = (path: string) => singles.some((it) => it.path === path);
  const { path, type, array } = dice.pick(grouped);
  const splits = grouped.filter(
    (it) => it.path !== path && it.type !== "timestamp" && (isSingle(path) || isSingle(it.path)),
  );
  const measured = singles.filter(
    (it) => it.stats && it.type !== "number" && it.type !== "decimal",
  );
  const sorts = measured.flatMap((it) =>
    [
      "min",
      "max",
      ...(it.type === "int" ? ["sum", "avg"] : it.type === "bigint" ? ["sum"] : []),
    ].map((stat) => `${it.path}.${stat}`),
  );
  const hasSteps = !array && ["int", "number", "bigint", "decimal", "day"].includes(type);
  return {
    path,
    ...(splits.length > 0 && dice.oneIn(2) && { split: dice.pick(splits).path }),
    ...(dice.oneIn(2) && {
      stats: [...new Set([dice.pick(measured).path, dice.pick(measured).path])],
    }),
    ...(type === "timestamp" || (hasSteps && dice.oneIn(2))
      ? { every: "auto" }
      : {
          sort: dice.pick(["", "-"]) + dice.pick(["count", "value", dice.pick(sorts)]),
          limit: dice.pick([1, 2, 3, 100]),
        }),
  };
}

export function anyFilter(dice: Dice, specs: Specs, depth = 0, mayBeAbsent = false): Filter {
  const branch = () => anyFilter(dice, specs, depth + 1, mayBeAbsent);
  const group = depth < 3 && dice.oneIn(3 + depth) && dice.pick(["OR", "OR", "NOT", "AND"]);
  if (group) return { [group]: group === "NOT" ? branch() : dice.several(3, branch) };

  const relations = Object.entries(specs).filter(([, { kind }]) => kind !== "field");
  const [name, spec] = dice.pick(
    relations.length > 0 && dice.oneIn(3) ? relations : Object.entries(specs),
  );
  const beside = dice.oneIn(5) ? branch() : {};
  if (spec.kind === "field") {
    return spec.type === "other"
      ? beside
      : { ...beside, [name]: anyCondition(dice, spec, mayBeAbsent) };
  }
  const inner = dice.oneIn(8) ? {} : anyFilter(dice, spec.fields, depth + 1, spec.kind === "one");
  if (spec.kind === "many")
    return { ...beside, [name]: { [dice.pick(["some", "every", "none"])]: inner } };
  return { ...beside, [name]: dice.oneIn(5) ? { ...inner, isNull: dice.oneIn(2) } : inner };
}

const ranges = ["gt", "gte", "lt", "lte"];
const matches = [
  "contains",
  "startsWith",
  "endsWith",
  "ieq",
  "icontains",
  "istartsWith",
  "iendsWith",
];

function anyCondition(
  dice: Dice,
  { type, array, notNull }: FieldSpec,
  mayBeAbsent: boolean,
): Filter {
  const operator = dice.pick([
    ...(array ? ["hasAll", "hasAny", "containedBy", "isEmpty"] : ["eq", "ne", "in", "nin"]),
    ...(array || ["enum", "boolean", "uuid", "objectId"].includes(type) ? [] : ranges),
    ...(!array && type === "string" ? matches : []),
    ...(notNull ? [] : ["isNull"]),
  ]);
  const beyondColumns =
    type === "int" ? [Number.MAX_SAFE_INTEGER] : type === "decimal" ? ["010.0"] : [];
  const takesDays = type === "day" || (type === "timestamp" && !array);
  const dates = [
    ...(takesDays ? [...pools.day, ...relativeDates.days] : []),
    ...(type === "timestamp" ? relativeDates.instants : []),
    ...(takesDays && !array ? relativeDates.periods : []),
  ];
  const takesNull = (mayBeAbsent || !notNull) && (operator === "in" || operator === "nin");
  const value = () =>
    takesNull && dice.oneIn(4) ? null : dice.pick([...pools[type], ...beyondColumns, ...dates]);
  if (operator === "isNull" || operator === "isEmpty") return { [operator]: dice.oneIn(2) };
  if (operator === "containedBy") return { [operator]: dice.several(8, value) };
  const takesList = ["in", "nin", "hasAll", "hasAny"].includes(operator);
  return { [operator]: takesList ? dice.several(3, value) : value() };
}
