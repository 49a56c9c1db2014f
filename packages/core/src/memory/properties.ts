import { PathMap } from "../backend/path-map.js";
import { readPath } from "../backend/read-path.js";
import type { Structure } from "../backend/source.js";
import type { FieldType } from "../contract/operators.js";

export interface Property {
  readonly type: FieldType;
  /** The `many` whose rows hold it, if it is not in the list's own. */
  readonly within: string | null;
  /** Null if the value is missing, or the relation that leads to it. */
  read(row: unknown): unknown;
}

export type Properties = PathMap<Property>;

export function bindProperties({ nodes }: Structure): Properties {
  const properties: Properties = new PathMap();
  for (const node of nodes.values()) {
    const { path, within } = node;
    const names = path.slice(within ? within.length + 1 : 0).split(".");
    const type = node.kind === "field" ? node.type : "other";
    properties.set(path, { type, within, read: (row) => readPath(row, names) });
  }
  return properties;
}

/** The elements of an array or the rows of a `many`. A missing one has none. */
export function readList({ read }: Property, row: unknown): unknown[] {
  const value = read(row);
  return Array.isArray(value) ? value : [];
}
