/** Like `Promise.all`, but waits for all even if one fails, since the caller may then release the connection. */
export async function settled<const TPromises extends readonly unknown[]>(
  promises: TPromises,
): Promise<{ -readonly [TIndex in keyof TPromises]: Awaited<TPromises[TIndex]> }> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

export type Queue = <TResult>(task: () => Promise<TResult>) => Promise<TResult>;

/** Runs tasks in the order in which they are given, and at most `width` of them at once. */
export function createQueue(width: number): Queue {
  const waiting: (() => void)[] = [];
  let free = width;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
