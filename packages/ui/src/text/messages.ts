import type { ListIssue } from "@listwise/core";
import type { InputError } from "@listwise/react";

/** A number, and its text in the locale. A capped total's text ends in "+", and an estimate's is rounded and says so. */
export interface Count {
  readonly value: number;
  readonly text: string;
}

type Texts<TName extends string> = { readonly [TKey in TName]: string };

/** A whole translation may lack these, which are then in English. */
interface OptionalMessages
  extends Texts<
    | ("above" | "below" | "after" | "before" | "emptyRange" | "dismiss")
    | ("offline" | "offlineHint" | "unreachable" | "countFailed" | "statsFailed" | "labelsFailed")
    | ("thisMonth" | "lastMonth" | "thisYear" | "over90DaysAgo")
    | ("bestMatchFirst" | "sortByBestMatch" | "countExactly" | "counting")
    | ("arrange" | "showOrHide" | "resetColumns" | "done" | "close" | "clear" | "none")
    | ("views" | "allRows" | "defaultView" | "saveView" | "editView" | "viewName" | "nameTaken")
    | ("save" | "replace" | "delete" | "groupBy" | "moreGroups" | "cannotGroup")
    | ("details" | "previousRow" | "nextRow" | "rowNotFound")
    | ("sortBy" | "thenBy" | "ascending" | "descending")
    | ("count" | "other" | "showTable" | "showChart" | "chartHint" | "estimated")
  > {
  readonly columnActions: Texts<"narrow" | "widen" | "pin" | "moveUp" | "moveDown">;
  readonly storage: Texts<"unreadable" | "notLoaded" | "notSaved">;
  /** A measure such as "Count", and the label of the field that the bars stand for. */
  chartTitle(measure: string, field: string): string;
  /** For conditions such as "is not Lamp", if one related row is enough to meet them. */
  forSome(conditions: string, relation: string): string;
  /** For conditions that the related row of another chip must meet too. */
  forSame(conditions: string, relation: string): string;
  /** For an estimate such as "41.2 million". */
  about(number: string): string;
  refused(text: string, reason: string): string;
  allSelectedBut(count: Count): string;
}

export type AllMessages = Required<ListMessages>;

/** Every text of the components. */
export interface ListMessages
  extends Texts<
      | ("search" | "searchPlaceholder" | "filters" | "addFilter" | "findField" | "clearFilters")
      | (
          | "findValue"
          | "noOptions"
          | "moreOptions"
          | "typeValue"
          | "empty"
          | "emptyText"
          | "yes"
          | "no"
        )
      | ("min" | "max" | "from" | "to" | "presence" | "anyValue" | "timeZone")
      | ("today" | "yesterday" | "last7Days" | "last30Days" | "last12Months" | "next7Days")
      | ("group" | "groupTitle" | "appliesTo" | "sameRow" | "match" | "addRule" | "addGroup")
      | ("field" | "operator" | "value" | "chooseValues")
      | ("removeRule" | "removeGroup" | "apply" | "cancel" | "missingValue" | "tooComplex")
      | (
          | "anything"
          | "nothing"
          | "columns"
          | "export"
          | "results"
          | "selectPage"
          | "clearSelection"
        )
      | ("allSelected" | "pagination" | "pageSize" | "previousPage" | "nextPage" | "loadMore")
      | ("loadEarlier" | "loading" | "noRows" | "noMatches" | "noMatchesHint" | "failed" | "retry")
      | "ignored"
    >,
    Partial<OptionalMessages> {
  readonly operators: Texts<
    | ("eq" | "ne" | "in" | "nin" | "gt" | "gte" | "lt" | "lte" | "contains" | "startsWith")
    | ("endsWith" | "ieq" | "icontains" | "istartsWith" | "iendsWith" | "hasAll" | "hasAny")
    | ("containedBy" | "isNull" | "isNotNull" | "isEmpty" | "isNotEmpty")
  >;
  readonly dateOperators: Texts<"gt" | "gte" | "lt" | "lte">;
  readonly matches: Texts<"all" | "any" | "none">;
  readonly stats: Texts<"sum" | "avg" | "min" | "max">;
  remove(filter: string): string;
  between(from: string, to: string): string;
  /** Stands for the values of a chip that do not fit. */
  more(count: Count): string;
  and(parts: readonly string[]): string;
  or(parts: readonly string[]): string;
  not(part: string): string;
  related(quantifier: "some" | "every" | "none", relation: string): string;
  where(related: string, conditions: string): string;
  total(count: Count): string;
  /** "21–40", and the total if there is one. */
  shown(range: string, total: Count | undefined): string;
  page(page: string): string;
  selectRow(name: string): string;
  selected(count: Count): string;
  selectAll(total: Count | undefined): string;
  required(fields: string): string;
  inputError(error: InputError): string;
  /** `field` is the label of the field that the issue is about, if the list has it. */
  issue(issue: ListIssue, field: string | undefined): string;
}
