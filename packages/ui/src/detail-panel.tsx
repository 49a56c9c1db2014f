import { Dialog } from "@base-ui/react/dialog";
import type { OpenRow } from "@listwise/react/internal/ui";
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import { IconButton } from "./icon-button.js";
import { RequestNote } from "./request-note.js";
import { useTextSettings } from "./text/settings.js";
import { Text } from "./text/text.js";
import { usePortal } from "./use-portal.js";

interface DetailPanelProps {
  readonly row: OpenRow;
  readonly title: string;
  readonly screen: HTMLElement;
  /** Otherwise the list beside it can still be used. */
  readonly isModal: boolean;
  readonly children: ReactNode;
}

/** The open row, at the side of the window. */
export function DetailPanel({
  row,
  title,
  screen,
  isModal,
  children,
}: DetailPanelProps): ReactNode {
  const { messages, root } = useTextSettings();
  const panel = useRef<HTMLDivElement>(null);
  const portal = usePortal(useMemo(() => ({ current: screen }), [screen]));
  /** The link of the row that was open last. */
  const link = useRef<HTMLElement | null>(null);
  const { key } = row;
  const isFound = row.item !== undefined;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the table has the row only once it is found.
  useEffect(() => {
    if (key === undefined) return;
    const open = screen.querySelector(".lw-row[aria-current]");
    link.current = open?.querySelector(".lw-row-link") ?? null;
    open?.scrollIntoView?.({ block: "nearest" });
  }, [key, isFound, screen]);

  function onKeyDown(event: KeyboardEvent) {
    const way = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    const { target } = event;
    // In the body, the arrows scroll or belong to a control.
    if (
      !way ||
      !(target === panel.current || (target instanceof Element && target.closest(".lw-sheet-head")))
    )
      return;
    event.preventDefault();
    row.step(way);
  }
  const step = (way: 1 | -1) => (row.canStep(way) ? () => row.step(way) : undefined);

  return (
    <Dialog.Root
      open={key !== undefined}
      modal={isModal}
      disablePointerDismissal={!isModal}
      onOpenChange={(_, { reason, event: { target }, cancel, allowPropagation }) => {
        const isElsewhere =
          target instanceof Element &&
          target.closest(".lw-popup, .lw-dialog:not(.lw-panel), .lw-search");
        if (reason !== "escape-key" || !isElsewhere) return row.close();
        cancel();
        allowPropagation();
      }}
    >
      <Dialog.Portal {...portal}>
        {isModal && <Dialog.Backdrop {...root("lw-backdrop")} />}
        <Dialog.Popup
          ref={panel}
          {...root("lw-dialog lw-panel")}
          initialFocus={panel}
          finalFocus={() =>
            link.current?.isConnected
              ? link.current
              : (screen.querySelector<HTMLElement>(".lw-scroller") ?? true)
          }
          onKeyDown={onKeyDown}
        >
          <div className="lw-sheet-head">
            <Dialog.Title className="lw-title lw-option-label" aria-live="polite">
              <Text>{isFound ? title : messages.details}</Text>
            </Dialog.Title>
            <IconButton icon="asc" label={messages.previousRow} onClick={step(-1)} />
            <IconButton icon="desc" label={messages.nextRow} onClick={step(1)} />
            <IconButton icon="close" label={messages.close} onClick={row.close} />
          </div>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
          <div className="lw-panel-body" tabIndex={0}>
            {/* The key keeps what was typed about one row from showing in the next. */}
            <div key={key}>{children}</div>
            {!isFound && <RequestNote request={row} failure={messages.failed} />}
            {!isFound &&
              key !== undefined &&
              (row.status === "loading" || row.status === "done") && (
                <Text className="lw-muted" role="status">
                  {row.status === "done" ? messages.rowNotFound : messages.loading}
                </Text>
              )}
          </div>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
