import type { MouseEvent } from "react";

/** A link's click handler, which leaves it to the browser to open a new tab or window. */
export function followPlainClick(follow: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow();
  };
}
