import type { ListMessages } from "./messages.js";

/** The sentences for what is wrong with a link. `input` is the text at fault, and `message` is in English. */
export interface IssueTexts {
  tooComplex(message: string): string;
  readonly cursor: string;
  readonly paging: string;
  limit(input: string): string;
  sort(input: string | undefined): string;
  unknown(name: string): string;
  value(field: string, input: string | undefined): string;
  otherValue(message: string): string;
  filter(field: string | undefined): string;
}

export function describeIssueWith(texts: IssueTexts): ListMessages["issue"] {
  return ({ code, path, input: given, message }, field) => {
    const input = given === undefined ? undefined : `${given}`;
    if (code === "too_complex") return texts.tooComplex(message);
    if (code === "invalid_cursor") return texts.cursor;
    if (code === "invalid_paging") return texts.paging;
    if (code === "limit_too_large") return texts.limit(`${input}`);
    if (path[0] === "sort") return texts.sort(input);
    if (code === "unknown_field") return texts.unknown(`${input ?? path.at(-1)}`);
    if (code === "invalid_value")
      return field ? texts.value(field, input) : texts.otherValue(message);
    return texts.filter(field);
  };
}
