/** React Native's `AbortSignal` has no `throwIfAborted`, and no `reason`. */
export function throwIfAborted({ signal }: { signal?: AbortSignal | undefined } = {}): void {
  if (!signal?.aborted) return;
  throw (
    signal.reason ?? Object.assign(new Error("The request was aborted."), { name: "AbortError" })
  );
}
