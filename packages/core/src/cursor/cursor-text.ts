import { hash } from "../data/hash.js";
import { toJson } from "../data/to-json.js";

/** A position in a sort, and the direction to read from it. */
export interface Cursor {
  /** Whether the wanted rows come after or before `position`, and whether they include it. */
  readonly seek: Seek;
  /** The fingerprint of the sort and filter that it was made for. */
  readonly binding: string;
  /** A row's value for each field of the order. */
  readonly position: readonly unknown[];
  /** Whether fewer than a page of earlier rows share its value in the first sorted field. */
  readonly hasFewTies?: boolean | undefined;
}

export type Seek = (typeof seeks)[number];

const seeks = [">", ">=", "<", "<="] as const;
const version = 1;

/**
 * Version 1 is `[1, seek, binding, position, checksum]` as JSON in unpadded base64url, with a `1`
 * before the checksum for `hasFewTies`. The checksum catches damage, not forgery: a forged cursor
 * can only name another place in rows that the client may see anyway.
 *
 * In the position, bigints, decimals, timestamps and numbers that JSON would round are text. On
 * MongoDB, a UUID or a decimal that is a double is `[text, form]`.
 */
export function writeCursor({ seek, binding, position, hasFewTies }: Cursor): string {
  const parts = toJson([version, seek, binding, position, ...(hasFewTies ? [1] : [])]);
  const json = `${parts.slice(0, -1)},"${hash(parts)}"]`;
  // `escape` and `unescape` convert between UTF-8 and text without `TextDecoder`, which Hermes lacks.
  const binary = unescape(encodeURIComponent(json));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined unless the text is exactly what {@link writeCursor} writes. */
export function readCursor(text: string): Cursor | undefined {
  try {
    const cursor = decodeCursor(text);
    const { seek, position } = cursor;
    const isWhole = seeks.includes(seek) && Array.isArray(position) && writeCursor(cursor) === text;
    return isWhole ? cursor : undefined;
  } catch {
    return undefined;
  }
}

/** For text that {@link readCursor} has accepted. */
export function decodeCursor(text: string): Cursor {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const json = decodeURIComponent(escape(binary));
  const [, seek, binding, position, flag] = JSON.parse(json);
  return { seek, binding, position, hasFewTies: flag === 1 };
}
