/**
 * Thrown when no row in a repository's scope has the key. It does not reveal whether a row outside
 * the scope has it.
 */
export class ListNotFoundError extends Error {
  override readonly name = "ListNotFoundError";
  /** The key as it was asked for. */
  readonly key: unknown;

  constructor(message: string, key: unknown) {
    super(message);
    this.key = key;
  }
}
