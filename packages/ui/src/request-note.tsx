import type { AnyList } from "@listwise/core";
import type { ListSummary } from "@listwise/react";
import type { ReactNode } from "react";
import { useTextSettings } from "./text/settings.js";
import { useFocusReturn } from "./use-focus-return.js";

export type RequestState = Pick<ListSummary<AnyList>, "status" | "retry">;

interface RequestNoteProps {
  readonly request: RequestState;
  /** What to say if it has failed. */
  readonly failure: string;
}

/** Says that a request has failed, and offers to try again, or that it waits for the network. */
export function RequestNote({ request: { status, retry }, failure }: RequestNoteProps): ReactNode {
  const { messages } = useTextSettings();
  if (status !== "failed" && status !== "offline") return null;
  return (
    <span className="lw-request-note" role="alert">
      <span className="lw-error">{status === "failed" ? failure : messages.offline}</span>
      {status === "failed" && <RetryButton onClick={retry} />}
    </span>
  );
}

/** The picker's search box, the table, or the chip or the total before the note. */
function findNearby(button: HTMLElement): HTMLElement | null | undefined {
  const before = button.parentElement?.previousElementSibling as HTMLElement | null;
  const around =
    button.closest(".lw-popup")?.querySelector("input") ??
    button.closest<HTMLElement>(".lw-scroller");
  return around ?? before?.querySelector("button") ?? before;
}

function RetryButton({ onClick }: { onClick(): void }): ReactNode {
  return (
    <button
      ref={useFocusReturn<HTMLButtonElement>(findNearby)}
      type="button"
      className="lw-button"
      data-variant="link"
      onClick={onClick}
    >
      {useTextSettings().messages.retry}
    </button>
  );
}
