import { useMemo } from "react";
import type { AnyPage } from "./any-page.js";
import { createProcedure, type Procedure } from "./procedure.js";

/**
 * A procedure of `@trpc/react-query` offers only hooks, which send the input that is in their key.
 * Reusing counts needs the two to differ, so this uses two members that tRPC does not declare. The
 * install check runs them on the lowest and the newest release.
 */
interface ClassicProcedure {
  /** tRPC's own `getQueryKey` calls this. */
  _def(): { path: string[] };
  /** On a procedure, it gives the provider's context. */
  useUtils(): {
    client: { query(path: string, input: object, options: object): Promise<AnyPage> };
  };
}

/** Undefined for any other fetcher. tRPC's proxies seem to have every member, until one is called. */
export function findClassicPath(fetcher: unknown): string[] | undefined {
  try {
    return (fetcher as ClassicProcedure)._def().path;
  } catch {
    return undefined;
  }
}

/** Undefined for any other fetcher. */
export function useClassicProcedure(fetcher: unknown): Procedure | undefined {
  const path = useMemo(() => findClassicPath(fetcher), [fetcher]);
  if (!path) return undefined;
  // biome-ignore lint/correctness/useHookAtTopLevel: it only reads a context, which keeps no state.
  const { client } = (fetcher as ClassicProcedure).useUtils();
  return createProcedure([path], (request, { signal }, { trpc }) =>
    client.query(path.join("."), request, { ...trpc, signal: trpc.abortOnUnmount ? signal : null }),
  );
}
