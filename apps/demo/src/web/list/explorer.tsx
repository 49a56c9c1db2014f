import type { ListIssue } from "@listwise/core";
import { type ReactNode, useState } from "react";
import type { Trace } from "../../server/stores/store.js";
import { formatCount } from "../format.js";
import { Icon } from "../icon.js";
import { Chips, type ChipsProps } from "./chips.js";
import { QueryPanel } from "./query-panel.js";

/** What the page's frame needs from any of the list hooks. */
interface Explored {
  readonly input: { readonly search?: string };
  readonly total: number;
  readonly issues: readonly ListIssue[];
  readonly query: {
    readonly isPending: boolean;
    readonly isSuccess: boolean;
    readonly isLoadingError: boolean;
    readonly error: { readonly message: string } | null;
    refetch(): unknown;
  };
  setSearch(text: string): void;
  reset(): void;
}

interface ExplorerProps extends Pick<ChipsProps, "fields" | "labels"> {
  title: string;
  intro: string;
  /** What one row is: "flight". */
  noun: string;
  searchHint: string;
  list: Explored & ChipsProps["list"];
  trace: Trace | undefined;
  filters: ReactNode;
  actions?: ReactNode;
  /** Goes beside the total. */
  summary?: ReactNode;
  children: ReactNode;
}

/** The frame of a list's page: search, filters, chips, the state of the results, and the query. */
export function Explorer(props: ExplorerProps): ReactNode {
  const { title, noun, list } = props;
  const [hasRoom] = useState(() => matchMedia("(width >= 56rem)").matches);
  const { query } = list;
  return (
    <main className="explorer">
      <title>{`${title} · Listwise`}</title>
      <div className="heading">
        <h1>{title}</h1>
        <p>{props.intro}</p>
      </div>

      <div className="toolbar">
        <label className="search">
          <Icon name="search" />
          <input
            type="search"
            aria-label={`Search ${noun}s`}
            placeholder={props.searchHint}
            value={list.input.search ?? ""}
            onChange={(event) => list.setSearch(event.target.value)}
          />
        </label>
        {props.actions}
      </div>

      <details className="filters card" open={hasRoom}>
        <summary>Filters</summary>
        {props.filters}
      </details>

      <section id="results" className="results" aria-label="Results" tabIndex={-1}>
        {list.issues.length > 0 && <Issues issues={list.issues} />}
        <div className="card">
          <div className="applied">
            <p role="status">
              {query.isPending
                ? "Loading…"
                : query.isLoadingError
                  ? "Not loaded"
                  : formatCount(list.total, noun)}
            </p>
            <Chips list={list} fields={props.fields} labels={props.labels} />
            {props.summary}
          </div>
          {query.isLoadingError ? (
            <div className="notice" role="alert">
              <h2>The {noun}s could not be loaded</h2>
              <p>{query.error?.message}</p>
              <button type="button" className="button" onClick={() => query.refetch()}>
                Try again
              </button>
            </div>
          ) : query.isSuccess && list.total === 0 ? (
            <div className="notice">
              <h2>No {noun}s match</h2>
              <p>Try a shorter search, or remove a filter.</p>
              <button type="button" className="button" onClick={list.reset}>
                Show all {noun}s
              </button>
            </div>
          ) : (
            props.children
          )}
        </div>
      </section>

      <QueryPanel trace={props.trace} />
    </main>
  );
}

function Issues({ issues }: { issues: readonly ListIssue[] }): ReactNode {
  return (
    <div className="issues" role="alert">
      <strong>Some of this could not be applied.</strong>
      <ul>
        {[...new Set(issues.map(({ message }) => message))].map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </div>
  );
}
