import type { Model } from "@listwise/core/internal/contract";

/** Whether a POST stands for a GET whose query string is too long for a URL. No HTML form can send the header. */
export function isLongGet({ method, headers }: Request): boolean {
  return method === "POST" && headers.get("x-http-method-override")?.toUpperCase() === "GET";
}

/** The query string in its body. Reading stops past the longest that the list takes, which is then refused. */
export async function readBodyQuery({ body }: Request, { limits }: Model): Promise<string> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let text = "";
  while (reader && text.length <= limits.urlLength + "?".length) {
    const { done, value } = await reader.read();
    if (done) break;
    text += decoder.decode(value, { stream: true });
  }
  reader?.releaseLock();
  return text + decoder.decode();
}
