/** A page's query string, or its parameters as a router gives them. */
export type SearchParams = string | URLSearchParams | Readonly<Record<string, unknown>>;

export function toSearchParams(params: SearchParams = ""): URLSearchParams {
  if (typeof params === "string" || params instanceof URLSearchParams) {
    return new URLSearchParams(params);
  }
  // TanStack Router parses each value that is JSON, such as `filter`.
  const pairs = Object.entries(params).flatMap(([key, value = []]) =>
    [value].flat().map((item) => [key, typeof item === "string" ? item : JSON.stringify(item)]),
  );
  return new URLSearchParams(pairs);
}
