import { type RefObject, useRef } from "react";
import { useBeforePaint } from "./use-before-paint.js";

/** A ref for an element that may vanish while it holds the focus, which would then fall to the page's start. */
export function useFocusReturn<TElement extends HTMLElement>(
  findNearby: (element: TElement) => HTMLElement | null | undefined,
): RefObject<TElement | null> {
  const ref = useRef<TElement>(null);
  useBeforePaint(() => {
    const element = ref.current;
    // React runs this before it removes the element.
    return () => {
      if (element?.contains(document.activeElement))
        findNearby(element)?.focus({ preventScroll: true });
    };
  }, [findNearby]);
  return ref;
}
