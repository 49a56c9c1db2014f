import { useBeforePaint } from "../use-before-paint.js";
import { findDialog } from "../use-portal.js";
import { watchSize } from "../watch-size.js";

/** In pixels, under the list. */
const margin = 16;
/** For the pager, of which a table by itself knows nothing. */
const usualSurroundings = 64;

/** Tells the style sheet how much of the window's height goes to what is around the rows. */
export function useFittingHeight(scroller: HTMLElement | null): void {
  useBeforePaint(() => {
    if (!scroller) return;
    const screen = scroller.closest<HTMLElement>(".lw-screen");
    const dialog = findDialog(scroller);
    function measure(scroller: HTMLElement) {
      const whole = dialog ?? screen ?? scroller;
      const height = dialog?.scrollHeight ?? (screen && addUpParts(screen));
      const own = height ? height - scroller.offsetHeight : usualSurroundings;
      const top = whole.getBoundingClientRect().top + scrollY;
      // A list far down the page is scrolled to, and then has the window to itself.
      const above = dialog ? 4 * margin : top > 0 && top < innerHeight / 2 ? top : margin;
      scroller.style.setProperty("--lw-around", `${Math.ceil(above + own + margin)}px`);
    }
    measure(scroller);
    const stop = watchSize([document.body, screen ?? scroller, scroller], () => measure(scroller));
    // The selection bar comes and goes without resizing a screen that is stretched.
    const parts = new MutationObserver(() => measure(scroller));
    if (screen) parts.observe(screen, { childList: true });
    return () => {
      stop();
      parts.disconnect();
    };
  }, [scroller]);
}

/** Not the screen's own height, which a grid may stretch. */
function addUpParts(screen: HTMLElement): number {
  const gap = Number.parseFloat(getComputedStyle(screen).rowGap) || 0;
  return [...screen.children].reduce(
    (sum, part) => sum + part.getBoundingClientRect().height + gap,
    -gap,
  );
}
