import { ListTimeoutError } from "@listwise/core";
import type { Clock } from "@listwise/core/internal/storage";
import type { Driver } from "./driver.js";

/** Sends nothing but the statement, and stops waiting for it at the limit. The database may go on with it. */
export function unknownDriver(db: object): Driver {
  return {
    // The HTTP drivers and Bun's pool are functions. A transaction has no `$client`.
    isConcurrent: typeof Reflect.get(db, "$client") === "function",
    run: (send, { clock }) => stopWaiting(clock, send),
  };
}

export function stopWaiting<TResult>(clock: Clock, work: () => Promise<TResult>): Promise<TResult> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new ListTimeoutError(clock.limit)), clock.timeLeft());
    work()
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
