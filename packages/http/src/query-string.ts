/**
 * The `key=value` parts of a query string whose key passes a test. They stay encoded, because
 * decoding would hide bytes that are not UTF-8, and would change what a link says.
 */
export function filterQueryString(search: string, keep: (key: string) => boolean): string[] {
  return search
    .replace(/^\?/, "")
    .split("&")
    .filter((part) => {
      const [key] = new URLSearchParams(`?${part}`).keys();
      return key !== undefined && keep(key);
    });
}
