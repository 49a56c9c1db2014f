import { useState } from "react";
import { readRem } from "./columns/resize.js";
import { useBeforePaint } from "./use-before-paint.js";
import { watchSize } from "./watch-size.js";

/** In rem. */
const leastWide = 34;

/**
 * Whether an element is too narrow for a table. A container query could not change what is rendered,
 * and would collapse a list whose parent takes its width from it.
 */
export function useIsNarrow(element: HTMLElement | null | undefined): boolean {
  const [isNarrow, setNarrow] = useState(false);
  useBeforePaint(() => {
    if (!element) return;
    // A hidden element has no width.
    const measure = () =>
      element.offsetWidth && setNarrow(element.offsetWidth < leastWide * readRem());
    measure();
    return watchSize([element], measure);
  }, [element]);
  return isNarrow;
}
