/** The kind of a {@link ListIssue}, for handling or translating it. */
export type ListIssueCode =
  | "unknown_field"
  | "unknown_operator"
  | "operator_not_allowed"
  | "raw_operator"
  | "invalid_value"
  | "required"
  | "sort_not_allowed"
  | "limit_too_large"
  | "invalid_paging"
  | "invalid_cursor"
  | "too_complex";

/** One thing that is wrong with a list's input. Plain JSON, and safe to show to the client. */
export interface ListIssue {
  readonly code: ListIssueCode;
  /** Where in the input it is: `["filter", "score", "gte"]`. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** The refused value, if it is a scalar. Long text is cut short. */
  readonly input?: string | number | boolean | null;
}

/** Thrown when a client's input does not fit the contract. `issues` lists what is wrong. */
export class ListInputError extends Error {
  override readonly name = "ListInputError";
  readonly issues: readonly ListIssue[];

  constructor(issues: readonly ListIssue[]) {
    const shown = issues.slice(0, 3).map((issue) => issue.message);
    const more = issues.length - shown.length;
    super(shown.join(" ") + (more > 0 ? ` And ${more} more.` : ""));
    this.issues = issues;
  }
}

export function isTooComplex(error: unknown): boolean {
  return error instanceof ListInputError && error.issues[0]?.code === "too_complex";
}
