import type { FieldDescription, ListIssue } from "@listwise/core";
import { isDateType, isNumberType } from "@listwise/core/internal/contract";
import { findNumberSigns } from "./local-number.js";

/** Why an input's text is not used. `code` is for translating `message`. */
export interface InputError {
  readonly code: "decimal_comma" | "not_a_number" | "not_whole" | "not_a_date" | "invalid_value";
  readonly message: string;
}

/** Shorter than the issue's own message, which names the field for a reader who cannot see it. */
export function describeError(
  text: string,
  field: FieldDescription,
  { issue, locale }: { issue: ListIssue | undefined; locale?: string | undefined },
): InputError {
  const { type } = field;
  if (isDateType(type)) return { code: "not_a_date", message: "Enter a complete date." };
  // A refinement has its own words, which say more than ours.
  const isOfOtherType = isNumberType(type) && issue?.message.includes(" expects ");
  if (!isOfOtherType) return { code: "invalid_value", message: issue?.message ?? "" };
  if (type === "int" || type === "bigint") {
    return { code: "not_whole", message: "Enter a whole number, such as 1200." };
  }
  const decimal = locale ? findNumberSigns(locale).decimal : ".";
  return decimal === "." && /[,，]/.test(text)
    ? { code: "decimal_comma", message: "Use a point and no commas, as in 1200.50." }
    : { code: "not_a_number", message: `Enter a number, such as 2${decimal}5.` };
}
