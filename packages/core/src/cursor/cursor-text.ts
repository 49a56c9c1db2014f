import { toJson } from "../input/to-json.js";

/** A place between two rows of a sort, and the way to go from it. */
export interface Cursor {
  /** How the wanted rows stand to `position`, in the order of the sort. */
  readonly seek: Seek;
  /** The fingerprint of the sort and filter that it was made for. */
  readonly binding: string;
  /** A row's value for each field of the order. */
  readonly position: readonly unknown[];
}

export type Seek = (typeof seeks)[number];

const seeks = [">", ">=", "<", "<="] as const;
const version = 1;

/**
 * Version 1 is `[1, seek, binding, position, checksum]` as JSON in unpadded base64url. The
 * checksum catches damage, not forgery: a forged cursor can only name another place in rows that
 * the client may see anyway.
 */
export function writeCursor({ seek, binding, position }: Cursor): string {
  const parts = [version, seek, binding, position];
  const json = toJson([...parts, hash(toJson(parts))]);
  const bytes = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined unless the text is exactly what {@link writeCursor} writes. */
export function readCursor(text: string): Cursor | undefined {
  try {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const [, seek, binding, position] = JSON.parse(new TextDecoder().decode(bytes));
    const cursor: Cursor = { seek, binding, position };
    const isWhole = seeks.includes(seek) && Array.isArray(position) && writeCursor(cursor) === text;
    return isWhole ? cursor : undefined;
  } catch {
    return undefined;
  }
}

/** 32-bit FNV-1a over UTF-16 code units, in base 36. */
export function hash(text: string): string {
  let state = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 0x01000193);
  }
  return (state >>> 0).toString(36);
}
