import { tooLargeError } from "@listwise/core/internal/storage";
import { readFault } from "./data-faults.js";

// The server's error codes.
const maxTimeExpired = 50;
const documentTooLarge = [10334, 4031700];

export function isTimeout(error: unknown): boolean {
  const { code, name } = Object(error);
  // The driver's own limit, and the signal that backs ours up.
  return (
    code === maxTimeExpired || name === "MongoOperationTimeoutError" || name === "TimeoutError"
  );
}

/** Gives an error of ours for a command that is too large or has met a bad value, or else the error. */
export function explainError(error: unknown): unknown {
  const { code, name, message } = Object(error);
  // From 17 MB on, the driver runs past the end of its buffer.
  if (documentTooLarge.includes(code) || (name === "RangeError" && /^ERR_.*OUT_OF/.test(code))) {
    return tooLargeError("a command can have 16 MB", error);
  }
  const fault = readFault(message);
  return fault ? Object.assign(fault, { cause: error }) : error;
}
