import { ListInputError } from "../contract/input-error.js";
import { toJson } from "../data/to-json.js";

export function isSameValue(a: unknown, b: unknown): boolean {
  return toJson(a) === toJson(b);
}

/** It does not tell the value that is allowed, which the client may not know. */
export function outsideScopeError(name: string): ListInputError {
  const message = `"${name}" cannot be set to that: the row would leave its scope.`;
  return new ListInputError([{ code: "invalid_value", path: name.split("."), message }]);
}
