import { quote } from "../data/quote.js";

/** Thrown when a list's queries take longer than `timeoutMs`. */
export class ListTimeoutError extends Error {
  override readonly name = "ListTimeoutError";
  readonly timeoutMs: number;

  constructor(timeoutMs: number, options?: ErrorOptions) {
    super(
      `The list took longer than its limit of ${timeoutMs} ms. Narrow the filter or the search, or try again later.`,
      options,
    );
    this.timeoutMs = timeoutMs;
  }
}

/** Databases hold the limit in 32 bits. */
const longestTimeout = 2 ** 31 - 1;

/** Returns a valid time limit, or undefined for none. */
export function checkTimeout(timeoutMs: unknown): number | undefined {
  if (timeoutMs === undefined || timeoutMs === Number.POSITIVE_INFINITY) return undefined;
  if (typeof timeoutMs === "number" && timeoutMs >= 1 && timeoutMs <= longestTimeout)
    return timeoutMs;
  throw new RangeError(
    `timeoutMs must be a number from 1 to ${longestTimeout}, or Infinity for no limit, not ${quote(timeoutMs)}.`,
  );
}
