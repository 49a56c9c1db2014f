import type { ReactNode } from "react";

interface Range<TValue> {
  readonly gte?: TValue | undefined;
  readonly lte?: TValue | undefined;
}

interface RangeProps<TValue> {
  legend: string;
  range: Range<TValue> | undefined;
  /** Is given the end that has changed. */
  onChange(change: Range<TValue>): void;
}

export function NumberRange({ legend, range, onChange }: RangeProps<number>): ReactNode {
  return (
    <fieldset className="pair">
      <legend>{legend}</legend>
      <NumberBox label="At least" value={range?.gte} onChange={(gte) => onChange({ gte })} />
      <NumberBox label="At most" value={range?.lte} onChange={(lte) => onChange({ lte })} />
    </fieldset>
  );
}

interface NumberBoxProps {
  label: string;
  value: number | undefined;
  onChange(value: number | undefined): void;
}

export function NumberBox({ label, value, onChange }: NumberBoxProps): ReactNode {
  return (
    <label className="field">
      {label}
      <input
        type="number"
        placeholder="Any"
        value={value ?? ""}
        onChange={({ target }) => onChange(target.value === "" ? undefined : target.valueAsNumber)}
      />
    </label>
  );
}

/** A day stays the text that the picker gives. As a `Date`, it would shift with the browser's zone. */
export function DayRange({
  legend,
  range,
  onChange,
  ...bounds
}: RangeProps<Date | string> & { min: string; max: string }): ReactNode {
  return (
    <fieldset className="pair days">
      <legend>{legend}</legend>
      {(["gte", "lte"] as const).map((end) => {
        const value = range?.[end] ?? "";
        return (
          <label key={end} className="field">
            {end === "gte" ? "First day" : "Last day"}
            <input
              type="date"
              {...bounds}
              value={toDay(value)}
              onChange={({ target }) => onChange({ [end]: target.value })}
            />
          </label>
        );
      })}
    </fieldset>
  );
}

/** A picker cannot show a relative date, such as `today-7d`. Its chip does. */
function toDay(value: Date | string): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return /^\d/.test(value) ? value : "";
}
