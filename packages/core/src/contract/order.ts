/** One field of a sort, with its direction and the place of its nulls. */
export interface Order {
  readonly path: string;
  readonly direction: "asc" | "desc";
  /** Undefined where the value is never null, so that a plain index serves the sort. */
  readonly nulls: "first" | "last" | undefined;
}

export function readSortKey(key: string): { path: string; direction: "asc" | "desc" } {
  return key.startsWith("-")
    ? { path: key.slice(1), direction: "desc" }
    : { path: key, direction: "asc" };
}

export function reversed({ path, direction, nulls }: Order): Order {
  return Object.freeze({
    path,
    direction: direction === "asc" ? "desc" : "asc",
    nulls: nulls && (nulls === "first" ? "last" : "first"),
  });
}
