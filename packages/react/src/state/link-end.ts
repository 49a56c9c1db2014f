import type { Model } from "@listwise/core/internal/contract";

/**
 * A chat leaves the punctuation at a link's end out of it, which would turn `?name=Acme+Inc.` into
 * another filter. nuqs decides what is escaped, so such a link gets a last parameter that changes
 * nothing.
 */
export function withSafeEnd(params: URLSearchParams, { pagination }: Model): URLSearchParams {
  if (!endsInMark([...params.values()].join(""))) return params;
  const [key, usual] =
    pagination === "cursor"
      ? ["direction", "forward"]
      : [params.has("offset") ? "offset" : "page", "1"];
  const others = [...params].filter(([name]) => name !== key);
  return new URLSearchParams([...others, [key, params.get(key) ?? usual]]);
}

export function endsInMark(text = ""): boolean {
  return /[^\p{L}\p{N}]$/u.test(text);
}
