import { ListContractError } from "@listwise/core";
import type { FieldNode, RelationNode } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { Dialect, JsonPlace } from "../dialects/dialect.js";
import { onlyIf } from "../dialects/patterns.js";
import { withDefault } from "../values/as-declared.js";
import type { Stored } from "../values/stored.js";
import { addField, type TableLevel } from "./bind-field.js";
import type { BoundTables } from "./bound.js";

/** A `one` that is an object in a JSON column. */
interface JsonObject {
  readonly node: RelationNode;
  readonly column: Stored;
  /** The keys that lead to it. */
  readonly keys: readonly string[];
}

/** Binds the fields of a `one` to the keys of the same names. */
export function bindJson(
  { node, column, keys }: JsonObject,
  level: TableLevel,
  bound: BoundTables,
): void {
  const { dialect } = bound;
  const document = column.expression;
  const own = jsonPresence({ document, keys }, dialect);
  bound.embedded.set(node.path, { node, presence: own });
  // If it is not nullable, its defaults also hold where the whole object is missing.
  const inner = node.nullable ? { ...level, presence: own, isLacking: undefined } : level;
  for (const child of node.children) {
    const place = { document, keys: [...keys, child.name] };
    if (child.kind === "field") {
      const read = { ...readKey(child, place, dialect), source: column.source ?? sql.empty() };
      const stored = withDefault(child, read, { ...inner, dialect });
      addField({ node: child, stored }, inner, bound);
    } else if (child.kind === "one") {
      bindJson({ node: child, column, keys: place.keys }, inner, bound);
    } else {
      throw new ListContractError(
        `"${child.path}" is a many() inside a JSON column, which only MongoDB can filter. ` +
          "Declare it as z.array(), or give its rows a table.",
      );
    }
  }
}

/** Null unless there is an object. */
export function jsonPresence(place: JsonPlace, { json }: Dialect): SQL {
  return onlyIf(json.isObject(place), sql`1`);
}

const jsonDecoder = { mapFromDriverValue: (text: unknown) => JSON.parse(String(text)) };

function readKey(field: FieldNode, place: JsonPlace, { json }: Dialect): Stored {
  const value = field.array ? json.array(place) : json.scalar(place, field);
  const decoder = field.type === "other" && { decoder: jsonDecoder };
  return { column: undefined, ...value, ...decoder, isComputed: true, isInJson: true };
}
