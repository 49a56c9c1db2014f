import type { MouseEvent, ReactNode } from "react";
import { Icon } from "../icon.js";
import { partsOf, type Vocabulary } from "./describe-filter.js";

export interface ChipsProps extends Vocabulary {
  list: {
    readonly input: { readonly filter: object };
    setFilter(path: never, conditions: never): void;
    clearFilters(): void;
  };
}

export function Chips({ list, ...words }: ChipsProps): ReactNode {
  const parts = partsOf(list.input.filter, words);
  if (parts.length === 0) return null;
  return (
    <ul className="chips" aria-label="Applied filters">
      {[...new Map(parts.map((part) => [part.text, part])).values()].map(({ text, path, rest }) => (
        <li key={text}>
          <button
            type="button"
            className="chip"
            aria-label={`Remove: ${text}`}
            // Both come from the list's own filter, which the types of one component cannot follow.
            onClick={removing(() => list.setFilter(path as never, rest as never))}
          >
            {text}
            <Icon name="close" />
          </button>
        </li>
      ))}
      <li>
        <button type="button" className="link" onClick={removing(list.clearFilters)}>
          Clear filters
        </button>
      </li>
    </ul>
  );
}

/** The button is about to go, and the keyboard's focus would be lost with it. */
function removing(remove: () => void): (event: MouseEvent) => void {
  return (event) => {
    event.currentTarget.closest("section")?.focus({ preventScroll: true });
    remove();
  };
}
