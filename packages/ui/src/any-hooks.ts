import type { AnyList } from "@listwise/core";
import { useInfiniteListQuery, useListQuery } from "@listwise/react";
import type { FetchedList } from "./result.js";

type AnyHook = (fetcher: unknown, list: unknown, options: object) => FetchedList<AnyList, unknown>;

// For a component whose own signature has checked the arguments.
export const useAnyListQuery = useListQuery as unknown as AnyHook;
export const useAnyInfiniteListQuery = useInfiniteListQuery as unknown as AnyHook;
