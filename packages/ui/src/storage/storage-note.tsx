import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import { useTextSettings } from "../text/settings.js";
import { useFocusReturn } from "../use-focus-return.js";
import type { StoredSettings } from "./use-settings.js";

/** Says that the settings are not being kept, and offers the way out. */
export function StorageNote({ stored }: { stored: StoredSettings }): ReactNode {
  const { messages } = useTextSettings();
  const { status } = stored;
  if (status === "loading" || status === "ready") return null;
  const isUnreadable = status === "unreadable";
  return (
    <Note
      action={isUnreadable ? messages.replace : messages.retry}
      onAct={() => stored.sync(isUnreadable)}
    >
      {messages.storage[status]}
    </Note>
  );
}

const findTable = (note: HTMLElement) =>
  note.parentElement?.querySelector<HTMLElement>(".lw-scroller");

function Note(props: { action: string; onAct(): void; children: string }): ReactNode {
  return (
    <div ref={useFocusReturn<HTMLDivElement>(findTable)} className="lw-issues" role="alert">
      <Icon name="alert" />
      <span>{props.children}</span>
      <button type="button" className="lw-button" onClick={props.onAct}>
        {props.action}
      </button>
    </div>
  );
}
