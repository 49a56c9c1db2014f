import type { AnyList } from "@listwise/core";
import { useClassicProcedure } from "../fetchers/classic-client.js";
import type { Procedure } from "../fetchers/procedure.js";
import type { HookOptions } from "./fetch-options.js";

export type Arguments = [Procedure, AnyList, HookOptions];

type AnyFetcher = Procedure | { "~bind"(list: AnyList): Procedure };

/** Drops the types of a public function's arguments, which its signature has checked. */
export function readArguments(given: unknown[]): Arguments {
  const [fetcher, list, options = {}] = given as [AnyFetcher, AnyList, HookOptions?];
  return ["~bind" in fetcher ? fetcher["~bind"](list) : fetcher, list, options];
}

/** The same for a hook, which can reach the classic client. */
export function useArguments([fetcher, ...rest]: unknown[]): Arguments {
  return readArguments([useClassicProcedure(fetcher) ?? fetcher, ...rest]);
}
