import type { ListIssue } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import {
  type CheckedInput,
  checkSearchParams,
  Issues,
  lengthIssue,
  type Parameter,
  type Path,
  writeAliasedKey,
} from "@listwise/core/internal/request";
import { isHint, readHints } from "./hints.js";
import { filterQueryString } from "./query-string.js";

export interface ReadQuery extends CheckedInput {
  /** The parameter that an issue is about, as the client wrote it. The issue may be found later. */
  parameterName(issue: ListIssue): string;
}

/** A parameter, its path in the input, and the issues found while it was read. */
interface Origin {
  readonly parameter: Parameter;
  readonly path: Path | undefined;
  readonly issues: readonly ListIssue[];
}

export function readQuery(
  search: string,
  model: Model,
  isIgnored: (key: string) => boolean,
): ReadQuery {
  const issues = new Issues();
  const origins: Origin[] = [];
  let seen = 0;
  // A query string that is too long is passed on unfiltered, so that it is refused unread.
  const kept = lengthIssue(search, model)
    ? search
    : `?${filterQueryString(search, (key) => !isHint(key) && !isIgnored(key)).join("&")}`;
  const checked = checkSearchParams(kept, model, {
    issues,
    // A resolver may change the input that its cursors are bound to, so `listQuery` judges them.
    anyCursor: true,
    onRead(parameter, path) {
      // Parameters that could not be decoded have left their issues before the first is read.
      const isOwn = ({ path: [head, field] }: ListIssue) =>
        head === parameter.key || (head === "filter" && field !== undefined);
      origins.push({ parameter, path, issues: issues.all.slice(seen).filter(isOwn) });
      seen = issues.all.length;
    },
  });
  return {
    input: { ...checked.input, ...readHints(search) },
    issues: checked.issues,
    parameterName: (issue) => parameterName(issue, origins, model),
  };
}

function parameterName(issue: ListIssue, origins: readonly Origin[], model: Model): string {
  if (issue.code === "required") return missingName(issue, model);
  const origin =
    origins.find(({ issues }) => issues.includes(issue)) ??
    // Conditions come after `filter=`, and are the more exact place.
    origins.filter(({ path }) => path && isAbout(issue.path, path)).at(-1);
  return origin ? writtenKey(origin.parameter, issue) : String(issue.path[0] ?? "");
}

/** An issue may be about one item of a value, or about the field of a condition. */
function isAbout(issue: Path, place: Path): boolean {
  const isAboutField = place.length > 1 && issue.length === place.length - 1;
  return (isAboutField ? place.slice(0, -1) : place).every((step, index) => step === issue[index]);
}

/** One parameter may be spelled in several ways, as in `sort=a&order_by=b`. */
function writtenKey({ key, values }: Parameter, { input }: ListIssue): string {
  const refused = String(input);
  const value =
    values.find(({ text }) => text === refused) ??
    values.find(({ text }) => text.includes(refused));
  return (value ?? values[0])?.written ?? key;
}

function missingName({ path: [, ...names] }: ListIssue, model: Model): string {
  const path = names.join(".");
  // An alias may have given the bare name another operator.
  return model.aliases.has(path) ? path : writeAliasedKey(path, "eq", model);
}
