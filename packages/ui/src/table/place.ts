import { hash, parseJson } from "@listwise/core/internal/data";

/** How far the user has scrolled, told by the first row in view. Distances are in pixels. */
export interface Place {
  readonly row: number;
  /** From the top of the scroller to that row. */
  readonly inScroller: number;
  /** From the top of the window to that row. Undefined if the page is not scrolled. */
  readonly inWindow?: number | undefined;
  readonly left: number;
  /** How many rows were loaded. */
  readonly loaded: number;
}

/** In pixels. A table's row has just this height in the style sheet. */
export function guessRowHeight(isCard: boolean): number {
  return isCard ? 140 : 41;
}

export function findPlace(scroller: HTMLElement, loaded: number): Place | undefined {
  const { top } = scroller.getBoundingClientRect();
  const edge = Math.max(top + (scroller.querySelector("thead")?.offsetHeight ?? 0), 0);
  const rows = scroller.querySelectorAll<HTMLElement>(".lw-row");
  const first = [...rows].find((row) => row.getBoundingClientRect().bottom > edge + 1);
  if (!first) return undefined;
  const y = first.getBoundingClientRect().top;
  const inWindow = scrollY > 0 ? y : undefined;
  return {
    row: Number(first.dataset.index),
    inScroller: y - top,
    inWindow,
    left: scroller.scrollLeft,
    loaded,
  };
}

export function scrollToPlace(
  scroller: HTMLElement,
  { row, inScroller, inWindow, left }: Place,
): void {
  const findTop = (selector: string) =>
    scroller.querySelector(selector)?.getBoundingClientRect().top;
  const rowHeight = guessRowHeight(scroller.matches("[data-cards]"));
  // A row that is not rendered lies where the virtual list expects it.
  const findRow = () =>
    findTop(`.lw-row[data-index="${row}"]`) ?? (findTop("tbody") ?? 0) + row * rowHeight;
  scroller.scrollTop += findRow() - scroller.getBoundingClientRect().top - inScroller;
  scroller.scrollLeft = left;
  if (inWindow !== undefined) scrollBy({ top: findRow() - inWindow, behavior: "instant" });
}

const storageKey = "listwise:places";
const mostStored = 30;

/** Stands for a request in this step of the browser's history. */
export function toPlaceKey(request: string): string {
  const {
    navigation,
  }: { location: Location; navigation?: { currentEntry: { key: string } | null } } = window;
  return hash(`${navigation?.currentEntry?.key ?? location.pathname} ${request}`);
}

// The session's storage outlives a link that loads another page. It may be full, or forbidden.

function readAll(): Record<string, Place> {
  try {
    return Object(parseJson(sessionStorage.getItem(storageKey) ?? ""));
  } catch {
    return {};
  }
}

export function readPlace(key: string): Place | undefined {
  return readAll()[key];
}

export function storePlace(key: string, place: Place): void {
  const others = Object.entries(readAll()).filter(([other]) => other !== key);
  try {
    sessionStorage.setItem(
      storageKey,
      JSON.stringify(Object.fromEntries([...others.slice(-mostStored), [key, place]])),
    );
  } catch {}
}
