import type { Facet } from "@listwise/core";
import { type ReactNode, useState } from "react";
import { formatNumber } from "../format.js";

interface FacetFilterProps<TValue> {
  legend: string;
  facet: readonly Facet<TValue | null>[] | undefined;
  conditions: { readonly eq?: TValue | null; readonly in?: readonly TValue[] } | undefined;
  onChange(chosen: TValue[]): void;
  /** Every value with its name, in the order to show them. Otherwise the most frequent come first. */
  names?: Readonly<Record<TValue & string, string>>;
}

const shownAtFirst = 5;

export function FacetFilter<TValue extends string>(props: FacetFilterProps<TValue>): ReactNode {
  const { legend, facet, conditions, onChange, names } = props;
  const [showsAll, setShowsAll] = useState(false);
  const chosen = conditions?.in ?? (conditions?.eq ? [conditions.eq] : []);
  const counts = new Map(
    facet?.flatMap(({ value, count }) => (value === null ? [] : [[value, count]])),
  );
  // A chosen value stays in view even when no row has it any more.
  const values = names
    ? (Object.keys(names) as TValue[])
    : [...new Set([...counts.keys(), ...chosen])];
  const shown = values.filter(
    (value, index) => showsAll || index < shownAtFirst || chosen.includes(value),
  );
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className={facet || names ? "options" : "options awaited"}>
        {shown.map((value) => (
          <label key={value}>
            <input
              type="checkbox"
              checked={chosen.includes(value)}
              onChange={({ target }) =>
                onChange(
                  target.checked ? [...chosen, value] : chosen.filter((other) => other !== value),
                )
              }
            />
            {names?.[value] ?? value}{" "}
            <span className="count">{facet && formatNumber(counts.get(value) ?? 0)}</span>
          </label>
        ))}
        {facet && values.length === 0 && <p className="muted">None</p>}
      </div>
      {values.length > shownAtFirst && (
        <button
          type="button"
          className="link"
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? "Show fewer" : `Show all ${values.length}`}
        </button>
      )}
    </fieldset>
  );
}
