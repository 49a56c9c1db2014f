import { own } from "@listwise/core/internal/data";
import type { ColumnChoice, Layout } from "../storage/format.js";
import type { Column } from "./columns.js";

/** The columns as the user has arranged them, with the pinned ones first. */
export function applyLayout(columns: readonly Column[], layout: Layout): Column[] {
  const order = listOrder(columns, layout);
  const chosen = columns.map((column) => {
    const {
      hidden = column.hidden,
      pinned = column.pinned,
      width,
    } = own(layout.columns, column.id) ?? {};
    return { ...column, hidden, pinned, ...(width && { width, isSized: true }) };
  });
  // The app may have removed the only columns that the user had left.
  const shown = chosen.every(({ hidden }) => hidden) ? [...columns] : chosen;
  return shown.sort(
    (a, b) => Number(!a.pinned) - Number(!b.pinned) || order.indexOf(a.id) - order.indexOf(b.id),
  );
}

/** The stored order, with each column that it lacks after the one that it follows in the app's order. */
function listOrder(columns: readonly Column[], layout: Layout): string[] {
  const order = [...(layout.order ?? [])];
  columns.forEach(({ id }, at) => {
    if (!order.includes(id))
      order.splice(order.findIndex((it) => it === columns[at - 1]?.id) + 1, 0, id);
  });
  return order;
}

export function withChoices(layout: Layout, choices: Record<string, ColumnChoice>): Layout {
  const changed = Object.entries(choices).map(([id, choice]) => [
    id,
    { ...own(layout.columns, id), ...choice },
  ]);
  return { ...layout, columns: { ...layout.columns, ...Object.fromEntries(changed) } };
}

/** Moves a column to the place of another, which also decides whether it is pinned. */
export function withMove(
  layout: Layout,
  columns: readonly Column[],
  { id, to }: { id: string; to: string },
): Layout {
  const shown = applyLayout(columns, layout);
  const [from, target] = [id, to].map((it) => shown.find((column) => column.id === it));
  if (!from || !target || from === target) return layout;
  const order = listOrder(columns, layout).filter((it) => it !== id);
  order.splice(order.indexOf(to) + Number(shown.indexOf(from) < shown.indexOf(target)), 0, id);
  const isAlike = !from.pinned === !target.pinned;
  return withChoices({ ...layout, order }, isAlike ? {} : { [id]: { pinned: !from.pinned } });
}
