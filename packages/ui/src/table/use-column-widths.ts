import { useBeforePaint } from "../use-before-paint.js";
import { watchSize } from "./watch-size.js";

/**
 * Gives each `col` the width of its `data-rem`, or more if a value that must stay whole needs it. A
 * column never narrows again, so that it keeps still as the rows change. No `style` attribute is
 * rendered, since a strict CSP refuses that in a server's HTML.
 */
export function useColumnWidths(scroller: HTMLElement | null): void {
  useBeforePaint(() => {
    const table = scroller?.querySelector("table");
    if (!table) return;
    const widest = new WeakMap<Element, number>();
    function measure() {
      const columns = [...(table?.querySelectorAll<HTMLElement>(":scope > colgroup > col") ?? [])];
      for (const value of table?.querySelectorAll<HTMLElement>(".lw-whole") ?? []) {
        const cell = value.closest("td");
        const column = cell && columns[cell.cellIndex];
        if (!column) continue;
        const padding = 2 * Number.parseFloat(getComputedStyle(cell).paddingLeft);
        widest.set(column, Math.max(widest.get(column) ?? 0, value.offsetWidth + padding + 1));
      }
      for (const column of columns)
        column.style.width = `max(${column.dataset.rem}rem, ${widest.get(column) ?? 0}px)`;
    }
    measure();
    const observer = new MutationObserver(measure);
    observer.observe(table, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["data-rem"],
    });
    // A table that is hidden has no widths to measure, and a font may come late.
    const stop = watchSize([table], measure);
    document.fonts?.addEventListener("loadingdone", measure);
    return () => {
      observer.disconnect();
      stop();
      document.fonts?.removeEventListener("loadingdone", measure);
    };
  }, [scroller]);
}
