import { isDateType, type Operator } from "@listwise/core/internal/contract";
import { type PlainObject, toJson } from "@listwise/core/internal/data";
import { useState } from "react";
import type { FieldFilter } from "./field-filter.js";
import { describeError, type InputError } from "./input-errors.js";
import { isUnfinished, readTyped, writeTyped } from "./typed-text.js";

interface InputEvent {
  readonly target: { readonly value: string; readonly validity?: { readonly badInput: boolean } };
}

/** One input of a filter. Its text stays as typed, and reaches the list once it is valid. */
export interface FilterInput {
  /** To spread on an `<input>`. */
  readonly inputProps: {
    readonly type: "text" | "date";
    readonly value: string;
    readonly max?: string;
    readonly "aria-invalid": boolean;
    onChange(event: InputEvent): void;
    onBlur(event: InputEvent): void;
  };
  /** The operator that the input writes. */
  readonly operator: Operator;
  /** To show beside the input. Meanwhile its text does not filter. */
  readonly error: InputError | undefined;
  /** For a component that reports its text and not an event. */
  setText(text: string): void;
}

/** The options that every input takes. */
export interface LocaleOption {
  /** Reads numbers as this locale writes them, and a year such as 26 as 2026. Wrong text then leaves the filter as it was. */
  readonly locale?: string | undefined;
}

interface InputOptions extends LocaleOption {
  /** The operator that the input writes. */
  readonly operator: Operator;
  /** The value that the filter has for this input, under any operator. */
  readonly value: unknown;
  /** The changes that put a value in its place. */
  replace(value: unknown, latest: PlainObject): PlainObject;
}

interface Typed {
  readonly text: string;
  /** Stands for the filter's value that goes with the text. Any other has come from elsewhere. */
  readonly value: string;
  readonly error?: InputError;
}

interface Entry {
  /** A date input that is half filled in has no text. */
  readonly isPartial?: boolean | undefined;
  /** Whether the user has left the input. */
  readonly isFinal?: boolean;
}

export function useFilterInput(filter: FieldFilter, options: InputOptions): FilterInput {
  const { field } = filter;
  const isDate = isDateType(field.type);
  const { operator, replace, locale } = options;
  const stamp = (value: unknown) => toJson([value, filter.clearCount]);
  const current = stamp(options.value);
  const [typed, setTyped] = useState<Typed>();
  if (typed && typed.value !== current) setTyped(undefined);

  function enter(text: string, { isPartial, isFinal }: Entry) {
    const read = readTyped(text, field, locale);
    const { operand, issue } = filter.check(operator, read);
    const mayGoOn = isPartial || ((issue || isDate) && isUnfinished(text, field, locale));
    if (mayGoOn && !isFinal && issue?.code !== "too_complex")
      return setTyped({ text, value: current });
    const error = (issue || isPartial) && describeError(text, field, { issue, locale });
    if (error && locale) return setTyped({ text, value: current, error });
    const value = error ? undefined : operand;
    // A short year is shown in full.
    const shown =
      locale && isDate && !error ? writeTyped(value, field, { ...filter, operator }) : text;
    setTyped({ text: shown, value: stamp(value), ...(error && { error }) });
    if (stamp(value) === current) return;
    filter.change((latest) => replace(value, latest), `${field.path} ${operator}`);
  }

  return {
    inputProps: {
      type: isDate ? "date" : "text",
      value: typed?.text ?? writeTyped(options.value, field, { ...filter, locale, operator }),
      // Without it, browsers take six digits for the year.
      ...(isDate && { max: "9999-12-31" }),
      "aria-invalid": !!typed?.error,
      onChange: ({ target }) => enter(target.value, { isPartial: target.validity?.badInput }),
      onBlur({ target }) {
        const isPartial = target.validity?.badInput;
        if (typed || isPartial) enter(target.value, { isPartial, isFinal: true });
      },
    },
    operator,
    error: typed?.error,
    setText: (text) => enter(text, {}),
  };
}
