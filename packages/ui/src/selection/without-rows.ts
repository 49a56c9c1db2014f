import type { Model } from "@listwise/core/internal/contract";
import { type PlainObject, readPath, toJson } from "@listwise/core/internal/data";
import { checkInput } from "@listwise/core/internal/request";

/** An item may hold these rounded, so that its key would no longer find its row. */
const inexactTypes: readonly unknown[] = ["timestamp", "number"];

/** Narrows an input to leave out some rows, by their keys. Undefined if the contract allows no such filter. */
export function withoutRows(
  input: PlainObject,
  items: readonly unknown[],
  model: Model,
): PlainObject | undefined {
  if (items.length === 0) return input;
  const keys = items.map((item) => model.key.map((name) => readPath(item, [name])));
  const isInexact = model.fields.some(
    ({ path, type }) => model.key.includes(path) && inexactTypes.includes(type),
  );
  const [name, ...rest] = model.key;
  if (!name || isInexact || keys.flat().includes(null)) return undefined;

  const equalTo = (key: unknown[]) =>
    Object.fromEntries(model.key.map((part, at) => [part, { eq: key[at] }]));
  const asList = [{ [name]: { nin: keys.flat() } }, { NOT: { [name]: { in: keys.flat() } } }];
  const filter = Object(input.filter);
  return [...(rest.length === 0 ? asList : []), { NOT: { OR: keys.map(equalTo) } }]
    .map((other) =>
      JSON.parse(toJson({ ...input, filter: { ...filter, AND: [...(filter.AND ?? []), other] } })),
    )
    .find((narrowed) => checkInput(narrowed, model).issues.length === 0);
}
