import { type ReactNode, useState } from "react";
import type { Trace } from "../server/stores/store.js";

/** What the server made of the last request. */
export function QueryPanel({ trace }: { trace: Trace | undefined }): ReactNode {
  const [hasRoom] = useState(() => matchMedia("(width >= 85rem)").matches);
  const [rows, ...others] = trace?.queries ?? [];
  return (
    <details className="query" open={hasRoom}>
      <summary>
        Query
        {trace && <span className="time">Answered in {Math.round(trace.milliseconds)} ms</span>}
      </summary>
      {trace ? (
        <>
          <h2>Typed input</h2>
          <Code text={trace.input} />
          <h2>Compiled query</h2>
          <Code text={rows ?? ""} />
          {others.length > 0 && (
            <details>
              <summary>{others.length} more, such as the counts</summary>
              <Code text={others.join("\n\n")} />
            </details>
          )}
        </>
      ) : (
        <p className="muted">Nothing has run yet.</p>
      )}
    </details>
  );
}

/** One group for each kind of token: a comment, a literal, a keyword, and anything else. */
const tokens =
  /(^-- .*)|('[^']*'|\$\d+|-?\b\d+\b)|(\$[a-z]\w*|\b(?:select|from|left join|where|group by|order by|limit|offset|exists|and|or)\b(?!:))|"[^"]*"|\w+|[^\w'"$-]+|./gim;

function Code({ text }: { text: string }): ReactNode {
  return (
    <pre>
      {Array.from(
        text.matchAll(tokens),
        ({ 0: token, 1: comment, 2: literal, 3: keyword, index }) => {
          const kind = comment ? "comment" : literal ? "literal" : keyword && "keyword";
          return kind ? (
            <span key={index} className={kind}>
              {token}
            </span>
          ) : (
            token
          );
        },
      )}
    </pre>
  );
}
