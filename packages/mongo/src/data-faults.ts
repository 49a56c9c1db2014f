import { ListDataError } from "@listwise/core";
import { own } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import { addedPrefix } from "./binding/bound.js";

/** What a pipeline can find wrong with stored values, and the cure. */
const faults = {
  severalReferences:
    "a row refers to several documents. Store one reference, or declare it with many().",
  noNumber:
    "a row holds a value that is no number, which cannot be added. Convert the stored values.",
  tooManyDigits:
    "its sum or average needs more than the 34 digits that MongoDB holds. Store or compute the values with fewer places.",
};

const mark = `${addedPrefix}fault:`;

/** A pipeline cannot throw, but a conversion fails with its input in the message. A constant one would always fail. */
export function failIf(
  condition: unknown,
  { fault, path }: { fault: keyof typeof faults; path: string },
  otherwise: unknown,
): Document {
  const fail = { $toInt: { $cond: [condition, `${mark}${fault}:${path}`, null] } };
  return { $cond: [condition, fail, otherwise] };
}

/** The error that `failIf` stands for, if the server's message is one of those. */
export function readFault(message: string): ListDataError | undefined {
  const [, name, path] = new RegExp(`${mark}(\\w+):([^']+)`).exec(message) ?? [];
  const problem = name && own(faults, name);
  return problem && path ? new ListDataError(path, problem) : undefined;
}
