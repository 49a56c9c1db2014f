import { ListInputError } from "../contract/input-error.js";

/** The message leaves out the allowed value, such as a tenant's id, which may be secret. */
export function outsideScopeError(name: string): ListInputError {
  const message = `"${name}" cannot be set to that: the row would leave its scope.`;
  return new ListInputError([{ code: "invalid_value", path: name.split("."), message }]);
}
