/**
 * Calls back a frame after the window or one of the elements is resized, since a change of size within
 * the observer's own call is reported as an error. The returned function stops it.
 */
export function watchSize(elements: readonly Element[], onResize: () => void): () => void {
  let frame = 0;
  const callSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(onResize);
  };
  // jsdom, in an app's tests, has none.
  const observer = typeof ResizeObserver === "undefined" ? undefined : new ResizeObserver(callSoon);
  for (const element of elements) observer?.observe(element);
  addEventListener("resize", callSoon);
  return () => {
    observer?.disconnect();
    removeEventListener("resize", callSoon);
    cancelAnimationFrame(frame);
  };
}
