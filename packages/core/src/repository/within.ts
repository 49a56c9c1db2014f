import type { BackendTypes, Run, Writer } from "../backend/source.js";
import { ListContractError } from "../contract/contract-error.js";
import { isPlainObject, own } from "../data/plain-object.js";
import { isSameValue } from "../data/to-json.js";

/** Narrows a run to the rows with these stored values, and holds its writes to them. */
export function narrowWithin(
  run: Run<BackendTypes>,
  values: unknown,
  writer: Writer<BackendTypes> | undefined,
): Run<BackendTypes> {
  if (!writer?.scopeWithin) {
    throw new ListContractError("This source cannot hold writes to a scope, so within is refused.");
  }
  if (!isPlainObject(values)) throw new TypeError("within() takes a plain object.");
  for (const [name, value] of Object.entries(values)) {
    // To skip it would open every tenant's rows.
    if (value === undefined) throw new TypeError(`within() was given undefined for "${name}".`);
  }
  const scope = writer.scopeWithin(values);
  for (const [name, value] of Object.entries(values)) {
    const earlier = own(run.within, name);
    if (earlier === undefined || isSameValue(earlier, value)) continue;
    throw new ListContractError(`within() was already given another value for "${name}".`);
  }
  return { ...run, scopes: [...run.scopes, scope], within: { ...values, ...run.within } };
}
