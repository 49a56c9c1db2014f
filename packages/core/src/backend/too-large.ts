import { ListInputError } from "../contract/input-error.js";

/** For a query that the database refuses for its size. Core then tries a smaller one, if it has one. */
export function tooLargeError(reason: string, cause: unknown): ListInputError {
  const message = `The request is too large for this database (${reason}). Use fewer conditions, values or search words.`;
  return Object.assign(new ListInputError([{ code: "too_complex", path: [], message }]), { cause });
}
