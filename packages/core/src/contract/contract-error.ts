/**
 * Thrown when a contract, a binding or a call is wrong. It is a mistake in the program, not in the
 * input.
 */
export class ListContractError extends Error {
  override readonly name = "ListContractError";
}

/** Refuses names that nothing would read, since a misspelt option is otherwise silently ignored. */
export function assertKnownKeys(
  options: object | undefined,
  known: readonly string[],
  owner: string,
): void {
  for (const key of Object.keys(options ?? {})) {
    if (known.includes(key)) continue;
    throw new ListContractError(
      `Unknown key "${key}" in ${owner}. Known keys: ${known.join(", ") || "none"}.`,
    );
  }
}

export function assertWholeNumber(value: unknown, subject: string): void {
  if (Number.isSafeInteger(value) && Number(value) >= 1) return;
  throw new ListContractError(`${subject} must be a whole number from 1, not ${value}.`);
}
