import { type ReactNode, useState } from "react";
import { formatNumber } from "../format.js";

export interface FacetFilterProps<TValue> {
  legend: string;
  facet: readonly { value: TValue; label?: string | null; count: number }[] | undefined;
  conditions: { readonly eq?: TValue; readonly in?: readonly TValue[] } | undefined;
  onChange(chosen: TValue[]): void;
  /** Every value with its name, in the order to show them. Otherwise the most frequent come first. */
  names?: Readonly<Record<TValue & string, string>>;
  /** Goes above the values, as a search box does. */
  children?: ReactNode;
}

const shownAtFirst = 5;

export function FacetFilter<TValue extends string | null>(
  props: FacetFilterProps<TValue>,
): ReactNode {
  const { legend, facet, conditions, onChange, names } = props;
  const [showsAll, setShowsAll] = useState(false);
  const chosen = conditions?.in ?? (conditions?.eq ? [conditions.eq] : []);
  const entries = new Map(facet?.map((entry) => [entry.value, entry]));
  const values = names ? (Object.keys(names) as TValue[]) : [...entries.keys()];
  const shown = values.filter(
    (value, index) => showsAll || index < shownAtFirst || chosen.includes(value),
  );
  return (
    <fieldset>
      <legend>{legend}</legend>
      {props.children}
      <div className={facet || names ? "options" : "options awaited"}>
        {shown.map((value) => {
          const { label, count = 0 } = entries.get(value) ?? {};
          return (
            <label key={`${value}`} title={label ?? undefined}>
              <input
                type="checkbox"
                checked={chosen.includes(value)}
                onChange={({ target }) =>
                  onChange(
                    target.checked ? [...chosen, value] : chosen.filter((other) => other !== value),
                  )
                }
              />
              {value === null ? "(empty)" : (names?.[value] ?? value)}{" "}
              {label && <span className="name">{label}</span>}{" "}
              <span className="count">{facet && formatNumber(count)}</span>
            </label>
          );
        })}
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
