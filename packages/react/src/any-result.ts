import type { AnyList, ListIssue } from "@listwise/core";
import type { PlainObject } from "@listwise/core/internal/data";
import type { ValidInput } from "@listwise/core/internal/request";
import type { AnySummaries } from "./fetchers/any-page.js";
import type { Fetch } from "./fetchers/procedure.js";
import type { ListParams } from "./state/list-params.js";
import type { Screen } from "./state/screen.js";
import type { AllSetters } from "./state/setters.js";
import type { Update } from "./state/use-list-input.js";

// A hook's result has the types of its contract. Code for any list, such as a control or a
// component, reads the same values with the types in this file.

/** What every hook gives for any list. The members with a `~` are not public API. */
export interface AnyListState extends AllSetters, Partial<AnySummaries> {
  readonly input: ValidInput;
  readonly request: PlainObject & Pick<ValidInput, "search" | "timeZone">;
  readonly issues: readonly ListIssue[];
  href(changes?: object): string;
  readonly "~list": AnyList;
  readonly "~screen": Screen;
  readonly "~params": ListParams;
  readonly "~update": Update;
  /** How often all filters have been cleared. */
  readonly "~clearCount": number;
  readonly "~fixedFilter": PlainObject;
  /** The request for the input with these changes. Unlike `request`, it has what is still being typed. */
  "~requestWith"(changes?: object): PlainObject;
  /** Makes the query of another request to the same list. `useListState` has none. */
  "~fetch"?(request: PlainObject): Fetch;
}

/** What every hook that fetches gives for any list. */
export interface AnyListQuery extends AnyListState {
  readonly items: readonly unknown[];
  readonly total: number;
  readonly totalCapped: boolean;
  readonly totalMargin?: number | undefined;
  readonly page?: number;
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  readonly isUpdating: boolean;
  readonly isCounting: boolean;
  readonly countError: unknown;
  readonly query: {
    /** A page, or for an infinite list its `pages`. */
    readonly data: { readonly offset?: number; readonly pages?: unknown } | undefined;
    readonly error: { readonly message: string } | null;
    readonly isError: boolean;
    readonly isFetching: boolean;
    /** The browser is offline, and the request waits. */
    readonly isPaused: boolean;
    /** Only an infinite list has these. */
    readonly isFetchingNextPage?: boolean;
    readonly isFetchNextPageError?: boolean;
    refetch(): unknown;
  };
}

/** The result of any of the hooks. */
export interface ListResult<TList extends AnyList, TAny extends AnyListState = AnyListState> {
  /** The contract. Not public API. */
  readonly "~list": TList;
  /** The same values, with the types that they have for any list. Not public API. */
  readonly "~any": TAny;
}

/** A result with those types. It is itself a result, which the controls take. */
export type AnyResult<TAny extends AnyListState = AnyListState> = TAny & ListResult<AnyList, TAny>;

export function toResult<TAny extends AnyListState>(values: TAny): AnyResult<TAny> {
  return { ...values, "~any": values };
}

/** What an app has replaced wins, as in `{ ...list, items }`. */
export function readResult<TAny extends AnyListState>(
  list: ListResult<AnyList, TAny>,
): AnyResult<TAny> {
  return { ...list["~any"], ...list };
}

export function isInfinite({ query }: AnyListQuery): boolean {
  return "fetchNextPage" in query;
}
