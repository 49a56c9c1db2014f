import { useSyncExternalStore } from "react";

/** The query string in the address bar. Empty on the server, and while hydrating. */
export function useAddress(): string {
  return useSyncExternalStore(
    onNavigation,
    () => location.search,
    () => "",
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
