import { useBeforePaint } from "../use-before-paint.js";
import { watchSize } from "../watch-size.js";
import { readRem } from "./resize.js";

/**
 * Gives each `col` the width of its `data-rem`, or more if a value that must stay whole needs it. A
 * column never narrows again for its values, so that it keeps still as the rows change. No `style`
 * attribute is rendered, since a strict CSP refuses that in a server's HTML.
 */
export function useColumnWidths(scroller: HTMLElement | null): void {
  useBeforePaint(() => {
    const table = scroller?.querySelector("table");
    if (!scroller || !table) return;
    const widest = new WeakMap<Element, number>();
    const measure = () => {
      setWidths(table, scroller.clientWidth, widest);
      placePinned(table, scroller.clientWidth);
    };
    measure();
    const observer = new MutationObserver(measure);
    observer.observe(table, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["data-rem", "data-sized", "data-pinned"],
    });
    // A table that is hidden has no widths to measure, and a font may come late.
    const stop = watchSize([table, scroller], measure);
    document.fonts?.addEventListener("loadingdone", measure);
    return () => {
      observer.disconnect();
      stop();
      document.fonts?.removeEventListener("loadingdone", measure);
    };
  }, [scroller]);
}

function setWidths(table: HTMLElement, room: number, widest: WeakMap<Element, number>): void {
  const columns = [...table.querySelectorAll<HTMLElement>(":scope > colgroup > [data-rem]")];
  for (const value of table.querySelectorAll<HTMLElement>(".lw-whole")) {
    const cell = value.closest<HTMLTableCellElement>("td.lw-cell");
    const column = cell && columns[findIndex(cell)];
    if (!column) continue;
    const padding = 2 * Number.parseFloat(getComputedStyle(cell).paddingLeft);
    widest.set(column, Math.max(widest.get(column) ?? 0, value.offsetWidth + padding + 1));
  }
  const rem = readRem();
  const widthOf = (it: HTMLElement) => Math.max(Number(it.dataset.rem) * rem, widest.get(it) ?? 0);
  const addUp = (some: HTMLElement[]) => some.reduce((sum, it) => sum + widthOf(it), 0);
  // The browser would share the spare room among all columns, also those that the user has sized.
  const unsized = columns.filter((it) => !it.matches("[data-sized]"));
  const growing = unsized.length > 0 ? unsized : columns.slice(-1);
  const growth = 1 + Math.max(0, room - 1 - addUp(columns)) / addUp(growing);
  for (const column of columns)
    column.style.width = `${widthOf(column) * (growing.includes(column) ? growth : 1)}px`;
}

/** Pinned columns that would leave little room for the others scroll with them. */
function placePinned(table: HTMLTableElement, room: number): void {
  const starts = [0];
  for (const header of table.querySelectorAll(":scope > thead [data-pinned]"))
    starts.push((starts.at(-1) ?? 0) + header.getBoundingClientRect().width);
  const fits = (starts.at(-1) ?? 0) < (room * 2) / 3;
  for (const cell of table.querySelectorAll<HTMLTableCellElement>(".lw-cell[data-pinned]"))
    cell.style.insetInlineStart = fits ? `${starts[findIndex(cell)]}px` : "";
}

/** A section's name spans several columns, and is the first cell of its row. */
function findIndex(cell: HTMLTableCellElement): number {
  const span = cell.closest("tr")?.cells[0]?.colSpan ?? 1;
  return cell.cellIndex && cell.cellIndex + span - 1;
}
