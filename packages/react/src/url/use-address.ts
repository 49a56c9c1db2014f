import { useSyncExternalStore } from "react";
import { type SearchParams, toSearchParams } from "./search-params.js";

/** The query string in the address bar. `onServer` stands in for it there, and while hydrating. */
export function useAddress(onServer: SearchParams | undefined): string {
  return useSyncExternalStore(
    onNavigation,
    () => location.search,
    () => `?${toSearchParams(onServer)}`,
  );
}

function onNavigation(listener: () => void): () => void {
  // Only the Navigation API tells of `pushState`, which a router may call while React commits.
  const { navigation }: { location: Location; navigation?: EventTarget } = window;
  const later = () => queueMicrotask(listener);
  addEventListener("popstate", listener);
  navigation?.addEventListener("currententrychange", later);
  return () => {
    removeEventListener("popstate", listener);
    navigation?.removeEventListener("currententrychange", later);
  };
}
