import type {
  AnyList,
  FacetInput,
  Filter,
  GroupInput,
  ListInput,
  ListIssue,
  StatsInput,
} from "@listwise/core";
import type { Model, ValidFilter } from "@listwise/core/internal/contract";
import { isSameValue, type PlainObject, toJson } from "@listwise/core/internal/data";
import {
  type CheckedInput,
  checkInput,
  checkSearchParams,
  facetOptionsKey,
  listFacetRequests,
  parseInput,
  type ValidInput,
  writeSearchParams,
} from "@listwise/core/internal/request";
import type { UrlOptions } from "../url/own-params.js";
import type { SearchParams } from "../url/search-params.js";
import { withChanges } from "./changes.js";
import { withSafeEnd } from "./link-end.js";

/** A screen's options for a list. They need not be memoized. */
export interface ListStateOptions<TList extends AnyList> {
  /** `false` keeps the state in memory. Whether it is `false` is read once, on mounting. */
  readonly url?: boolean | UrlOptions | undefined;
  /** What a bare URL means on this screen. The user can change or clear each. */
  readonly defaults?: Pick<ListInput<TList>, "filter" | "sort" | "limit" | "timeZone"> | undefined;
  /** ANDed with the user's filter in every request, and never in the URL or in `input`. */
  readonly fixedFilter?: Filter<TList["~fields"]> | undefined;
  /** The facets of every request. They stay out of the URL. */
  readonly facets?: FacetInput<TList["~fields"]>["facets"];
  /** The stats of every request. They stay out of the URL. */
  readonly stats?: StatsInput<TList["~fields"]>["stats"];
  /** The groups of every request. They stay out of the URL. */
  readonly groups?: GroupInput<TList["~fields"]>["groups"];
  /** How long typing must pause before it is fetched and written to the URL. 300 by default. */
  readonly debounceMs?: number | undefined;
  /** The page's parameters, for where there is no address bar: on the server, and while hydrating. */
  readonly searchParams?: SearchParams | undefined;
}

/** The same options without the contract's types. */
export interface ScreenOptions
  extends Pick<ListStateOptions<AnyList>, "url" | "debounceMs" | "searchParams"> {
  readonly defaults?: object | undefined;
  readonly fixedFilter?: object | undefined;
  readonly facets?: readonly unknown[] | undefined;
  readonly stats?: readonly string[] | undefined;
  readonly groups?: readonly unknown[] | undefined;
}

/** Translates between a screen's parameters, its input and its requests, in a hook or a loader. */
export interface Screen {
  readonly fixedFilter: ValidFilter;
  read(params: string): CheckedInput;
  /** Checks an input with some changes. */
  change(input: ValidInput, changes: object): CheckedInput;
  /** The keys that lead to a path in a filter. A loose list takes an undeclared one whole. */
  splitPath(path: string): string[];
  write(input: ValidInput): URLSearchParams;
  /** As plain JSON, which needs no transformer and which TanStack Query can hash, bigints and all. */
  request(input: ValidInput): PlainObject;
  /** Why the server would refuse a request, such as a required field that nothing narrows yet. */
  refusals(request: PlainObject): readonly ListIssue[];
}

/** A resolver may change the input that its cursors are bound to, so only the server can judge one. */
const anyCursor = { anyCursor: true };

/** Throws `ListInputError` if the options do not fit the contract. */
export function createScreen(contract: Model, options: ScreenOptions): Screen {
  // A required field may be narrowed by the fixed filter, or not until the user gets to it.
  const lenient = {
    ...contract,
    fields: contract.fields.map((field) => ({ ...field, required: false })),
  };
  const defaults = parseInput(options.defaults, lenient);
  const model: Model = {
    ...lenient,
    defaultSort: defaults.sort,
    limit: { ...contract.limit, default: defaults.limit },
    timeZone: defaults.timeZone ?? contract.timeZone,
  };
  const fixed = parseInput(
    {
      filter: options.fixedFilter,
      facets: options.facets,
      stats: options.stats,
      groups: options.groups,
    },
    model,
  );

  // A filter in the URL is the whole filter, so that a link keeps its meaning if the defaults change.
  const clearsDefault = ({ filter }: ValidInput) => isEmpty(filter) && !isEmpty(defaults.filter);
  return {
    fixedFilter: fixed.filter,
    read(params) {
      const { input, issues } = checkSearchParams(params, model, anyCursor);
      const isBare = clearsDefault(input) && !new URLSearchParams(params).get("filter");
      return { input: isBare ? { ...input, filter: defaults.filter } : input, issues };
    },
    change(input, changes) {
      // A sort that nobody chose must not keep a new search from being ranked.
      const isUnchosen = !input.search && input.sort.join() === model.defaultSort.join();
      const sort = isUnchosen ? [] : input.sort;
      // An exact count may take long, so it is asked for one filter at a time.
      const { exact, ...estimated } = input;
      const kept = Object.keys(changes).some((key) => key === "filter" || key === "search")
        ? estimated
        : input;
      return checkInput(withChanges({ ...kept, sort }, changes), model, anyCursor);
    },
    splitPath: (path) => (model.loose?.fieldAt(path) ? [path] : path.split(".")),
    write(input) {
      const isDefault = isSameValue(input.filter, defaults.filter);
      const params = writeSearchParams(isDefault ? { ...input, filter: {} } : input, model);
      if (clearsDefault(input)) params.set("filter", "{}");
      return withSafeEnd(params, model);
    },
    request(input) {
      const facets = union(fixed.facets, input.facets);
      // The screen's options for a facet or for groups come first, and so win over those in the URL.
      const options = union(fixed[facetOptionsKey], input[facetOptionsKey]);
      const request = {
        ...input,
        filter: both(input.filter, fixed.filter),
        facets: facets && listFacetRequests({ facets, [facetOptionsKey]: options }),
        [facetOptionsKey]: undefined,
        stats: union(fixed.stats, input.stats),
        groups: union(fixed.groups, input.groups)?.filter(
          ({ path }, at, all) => all.findIndex((it) => it.path === path) === at,
        ),
        timeZone: input.timeZone ?? defaults.timeZone,
      };
      return JSON.parse(toJson(request));
    },
    refusals: (request) => checkInput(request, contract, anyCursor).issues,
  };
}

function union<TItem>(a: TItem[] | undefined, b: TItem[] | undefined): TItem[] | undefined {
  return a && b ? [...new Set([...a, ...b])] : (a ?? b);
}

function both(filter: ValidFilter, fixed: ValidFilter): ValidFilter {
  return isEmpty(fixed) ? filter : { ...filter, AND: [...(filter.AND ?? []), fixed] };
}

function isEmpty(filter: ValidFilter): boolean {
  return Object.keys(filter).length === 0;
}
