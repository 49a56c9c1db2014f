import type { ListIssue, ListIssueCode } from "../contract/input-error.js";
import { asScalar, shorten } from "../data/quote.js";

export type Path = ListIssue["path"];

/** Keeps the answer to a huge, wrong input small. */
const mostIssues = 100;
/** Collects what is wrong while parsing goes on, so that the client hears of it all at once. */
export class Issues {
  readonly all: ListIssue[] = [];
  /** Keeps counting after `all` is full. */
  count = 0;

  get full(): boolean {
    return this.all.length >= mostIssues;
  }

  /** Whether anything is wrong under one of these keys of the input. */
  concern(...keys: string[]): boolean {
    return this.all.some(({ path }) => keys.includes(String(path[0])));
  }

  /** Returns undefined, which is also how a parser says that it has no value. */
  add(code: ListIssueCode, path: Path, message: string, input?: unknown): undefined {
    this.count++;
    if (this.full) return;
    const shown = asScalar(input);
    this.all.push({
      code,
      path: path.map((step) => (typeof step === "string" ? shorten(step) : step)),
      message,
      ...(shown !== undefined && { input: shown }),
    });
  }
}
