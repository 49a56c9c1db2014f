import {
  ListInputError,
  type ListIssue,
  ListNotFoundError,
  ListTimeoutError,
} from "@listwise/core";

export const problemType = "application/problem+json";

/** A name is the client's own text, which may be of any length. */
const longestName = 100;

const titles = {
  404: "Not Found",
  405: "Method Not Allowed",
  422: "Unprocessable Content",
  500: "Internal Server Error",
  504: "Gateway Timeout",
};

/** An RFC 9457 problem. */
export function problem(status: 404 | 405 | 422 | 500 | 504, members?: object): Response {
  const body = { type: "about:blank", title: titles[status], status, ...members };
  return Response.json(body, { status, headers: { "content-type": problemType } });
}

export function inputProblem(
  { message, issues }: ListInputError,
  parameterName: (issue: ListIssue) => string,
): Response {
  const byName = new Map<string, ListIssue[]>();
  for (const issue of issues) {
    const name = parameterName(issue).slice(0, longestName);
    byName.set(name, [...(byName.get(name) ?? []), issue]);
  }
  return problem(422, { detail: message, issues: Object.fromEntries(byName) });
}

/**
 * For routes other than lists: 404 for a `ListNotFoundError`, 422 for a `ListInputError`, 504 for a
 * `ListTimeoutError`, and undefined for any other error.
 *
 * @example
 * app.onError((error, c) => problemResponse(error) ?? c.text("Something went wrong.", 500));
 */
export function problemResponse(error: unknown): Response | undefined {
  if (error instanceof ListNotFoundError) return problem(404, { detail: error.message });
  if (error instanceof ListInputError) return inputProblem(error, ({ path }) => path.join("."));
  if (error instanceof ListTimeoutError) return problem(504, { detail: error.message });
  return undefined;
}
