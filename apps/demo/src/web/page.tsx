import type { ReactNode } from "react";
import type { Trace } from "../server/stores/store.js";
import { QueryPanel } from "./query-panel.js";

interface PageProps {
  title: string;
  intro: string;
  trace: Trace | undefined;
  /** Goes beside the title. */
  views?: ReactNode;
  children: ReactNode;
}

export function Page({ title, intro, trace, views, children }: PageProps): ReactNode {
  return (
    <main>
      <title>{`${title} · Listwise`}</title>
      <div className="heading">
        <h1>{title}</h1>
        <p>{intro}</p>
        {views}
      </div>
      <div id="results" tabIndex={-1}>
        {children}
      </div>
      <QueryPanel trace={trace} />
    </main>
  );
}
