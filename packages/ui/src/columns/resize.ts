import type { ColumnChoice } from "../storage/format.js";

/** In rem. */
export const checkboxWidth = 2.5;
const [leastWidth, mostWidth] = [3, 60];

/** In pixels. */
export function readRem(): number {
  return Number.parseFloat(getComputedStyle(document.documentElement).fontSize) || 16;
}

/**
 * Measures a column, and returns a function that gives its width after a change by some rem. The columns
 * before it get the widths that they have now, so that its edge moves by just that much.
 */
export function startResize(
  table: HTMLTableElement | null,
  id: string,
): (change: number) => Record<string, ColumnChoice> {
  const cells = [...(table?.tHead?.rows[0]?.cells ?? [])];
  const toRem = (cell: Element) => cell.getBoundingClientRect().width / readRem();
  // The checkboxes give up their share of the spare room, and the first column takes it.
  const spare = cells[0]?.matches(".lw-select") ? toRem(cells[0]) - checkboxWidth : 0;
  const headers = cells.filter(({ dataset }) => dataset.column !== undefined);
  const widths = headers
    .slice(0, headers.findIndex(({ dataset }) => dataset.column === id) + 1)
    .map((cell, at) => [cell.dataset.column, toRem(cell) + (at === 0 ? spare : 0)] as const);
  return (change) =>
    Object.fromEntries(
      widths.map(([column, now]) => {
        const width =
          column === id
            ? Math.max(leastWidth, Math.min(now + change, Math.max(now, mostWidth)))
            : now;
        return [column, { width: Math.round(width * 100) / 100 }];
      }),
    );
}
