/** Adds parameters to a URL, which may be relative and may have some already. */
export function addQuery(url: string, params: URLSearchParams): string {
  const query = params.toString();
  return query ? url + (url.includes("?") ? "&" : "?") + query : url;
}
