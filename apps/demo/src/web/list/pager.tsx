import type { ReactNode } from "react";
import { Link } from "react-router";
import { formatNumber } from "../format.js";
import { Icon } from "../icon.js";

interface Paged {
  readonly page: number;
  readonly pages: number;
  readonly limit: number;
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  next(): void;
  previous(): void;
  setLimit(limit: number): void;
  href(changes: { page: number }): string;
}

export function Pager({ list }: { list: Paged }): ReactNode {
  const { page, pages, limit } = list;
  if (pages === 0) return null;
  const near = ascending([1, page - 1, page, page + 1, pages]).filter(
    (to) => to >= 1 && to <= pages,
  );
  return (
    <div className="pager">
      <label>
        Rows per page
        <select value={limit} onChange={(event) => list.setLimit(Number(event.target.value))}>
          {ascending([10, 20, 50, 100, limit]).map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
      {/* A button that is really disabled would lose the focus. At the ends, these do nothing. */}
      <nav aria-label="Pages">
        <button
          type="button"
          aria-label="Previous page"
          aria-disabled={!list.hasPrevious}
          onClick={list.previous}
        >
          <Icon name="previous" />
        </button>
        {near.map((to) => (
          <Link
            key={to}
            to={list.href({ page: to })}
            className={to > 1 && !near.includes(to - 1) ? "after-gap" : undefined}
            aria-label={`Page ${formatNumber(to)}`}
            aria-current={to === page && "page"}
          >
            {formatNumber(to)}
          </Link>
        ))}
        <button
          type="button"
          aria-label="Next page"
          aria-disabled={!list.hasNext}
          onClick={list.next}
        >
          <Icon name="next" />
        </button>
      </nav>
    </div>
  );
}

function ascending(numbers: number[]): number[] {
  return [...new Set(numbers)].sort((a, b) => a - b);
}
