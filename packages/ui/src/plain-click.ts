import type { MouseEvent } from "react";

export function isPlainClick({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return !ctrlKey && !metaKey && !shiftKey;
}

/** A link's click handler, which leaves it to the browser to open a new tab or window. */
export function followPlainClick(follow: () => void): (event: MouseEvent) => void {
  return (event) => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    follow();
  };
}
