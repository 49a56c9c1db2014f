/** What browsers say of a connection that fails or breaks. */
const networkFailure =
  /failed to fetch|fetch failed|network ?error|load failed|network request failed/i;

/** Whether an error comes from the network or a proxy, and so has no words that were written for a user. */
export function isUnreachable(error: unknown): boolean {
  const { name, message, status, cause, meta, shape } = Object(error);
  // A proxy answers with a page of its own, which is not JSON, or not tRPC's.
  const isForeignAnswer =
    name === "SyntaxError" || (name === "TRPCClientError" && meta?.response && !shape);
  return (
    !!isForeignAnswer ||
    networkFailure.test(message) ||
    (status !== undefined &&
      / answered with status /.test(message) &&
      (status >= 500 || status < 300)) ||
    (cause instanceof Error && isUnreachable(cause))
  );
}
