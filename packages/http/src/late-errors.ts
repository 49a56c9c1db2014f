import { memoize } from "@listwise/core/internal/data";

// A streamed body can fail after its status has been sent. This lets the handler hear of that.

/** It settles only if the body fails, which may be before anyone listens. */
const failureOf = memoize((_: ReadableStream) => {
  let report: (error: unknown) => void = () => {};
  const error = new Promise((resolve) => {
    report = resolve;
  });
  return { error, report };
});

export function reportLateError(body: ReadableStream, error: unknown): void {
  failureOf(body).report(error);
}

/** The download is broken by then, so what the listener returns or throws changes nothing. */
export function onLateError({ body }: Response, listener: (error: unknown) => unknown): void {
  if (body)
    failureOf(body)
      .error.then(listener)
      .catch(() => {});
}
