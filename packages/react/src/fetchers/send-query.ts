import { addQuery } from "./add-query.js";

interface Endpoint {
  readonly url: string;
  readonly init: RequestInit;
  send(url: string, init: RequestInit): Response | Promise<Response>;
}

/** Every common server and proxy takes a URL of this length. */
const safeLength = 4_000;

/** Sends a GET, and if its URL is too long for the server, the same parameters as the body of a POST. */
export async function sendQuery(
  params: URLSearchParams,
  { url, init, send }: Endpoint,
): Promise<Response> {
  const address = addQuery(url, params);
  try {
    const response = await send(address, init);
    if (response.status !== 414 && response.status !== 431) return response;
  } catch (error) {
    // Such a refusal has no CORS headers, and some servers just hang up.
    if (address.length <= safeLength || init.signal?.aborted) throw error;
  }
  const headers = new Headers(init.headers);
  headers.set("x-http-method-override", "GET");
  headers.set("content-type", "application/x-www-form-urlencoded");
  const response = await send(url, { ...init, method: "POST", headers, body: `${params}` });
  if (response.status !== 404 && response.status !== 405) return response;
  const message = `The request is too long for a URL, and ${url} takes no POST. Route POST to its listHandler too.`;
  throw Object.assign(new Error(message), { status: response.status });
}
