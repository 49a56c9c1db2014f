import { type ContractSpec, type FieldSpec, fieldsIn, type Specs, timeZones } from "./contracts.js";
import type { Dice } from "./dice.js";
import { pools } from "./values.js";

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
  const terms = ["a", "A", "É", "b", "σ", "%", "_", "\\", "[", "?", "*", "😀", '"a b"', "ACT"];
  terms.push(
    "è",
    "a,",
    "’",
    "7",
    "#1",
    "9007199254740993",
    `${pools.uuid[1]}`,
    `${pools.objectId[2]}`,
  );
  return {
    filter: dice.oneIn(5) ? {} : anyFilter(dice, fields),
    ...(canSearch &&
      dice.oneIn(5) && { search: dice.several(2, () => dice.pick(terms)).join(" ") }),
    sort: [...sorted].map((path) => dice.pick(["", "-"]) + path),
    ...(dice.oneIn(4) && { timeZone: dice.pick(timeZones) }),
  };
}

export function anyFilter(dice: Dice, specs: Specs, depth = 0): Filter {
  const branch = () => anyFilter(dice, specs, depth + 1);
  const group = depth < 3 && dice.oneIn(3 + depth) && dice.pick(["OR", "OR", "NOT", "AND"]);
  if (group) return { [group]: group === "NOT" ? branch() : dice.several(3, branch) };

  const relations = Object.entries(specs).filter(([, { kind }]) => kind !== "field");
  const [name, spec] = dice.pick(
    relations.length > 0 && dice.oneIn(3) ? relations : Object.entries(specs),
  );
  const beside = dice.oneIn(5) ? branch() : {};
  if (spec.kind === "field") {
    return spec.type === "other" ? beside : { ...beside, [name]: anyCondition(dice, spec) };
  }
  const inner = dice.oneIn(8) ? {} : anyFilter(dice, spec.fields, depth + 1);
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

function anyCondition(dice: Dice, { type, array, notNull }: FieldSpec): Filter {
  const operator = dice.pick([
    ...(array ? ["hasAll", "hasAny", "containedBy", "isEmpty"] : ["eq", "ne", "in", "nin"]),
    ...(array || ["enum", "boolean", "uuid", "objectId"].includes(type) ? [] : ranges),
    ...(!array && type === "string" ? matches : []),
    ...(notNull ? [] : ["isNull"]),
  ]);
  const beyondColumns =
    type === "int" ? [Number.MAX_SAFE_INTEGER] : type === "decimal" ? ["010.0"] : [];
  const days = type === "timestamp" && !array ? pools.day : [];
  const value = () => dice.pick([...pools[type], ...beyondColumns, ...days]);
  if (operator === "isNull" || operator === "isEmpty") return { [operator]: dice.oneIn(2) };
  if (operator === "containedBy") return { [operator]: dice.several(8, value) };
  const takesList = ["in", "nin", "hasAll", "hasAny"].includes(operator);
  return { [operator]: takesList ? dice.several(3, value) : value() };
}
