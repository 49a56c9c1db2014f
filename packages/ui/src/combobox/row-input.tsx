import { Combobox } from "@base-ui/react/combobox";
import type { FieldNode } from "@listwise/core/backend";
import { getRowKey, useLatest } from "@listwise/react/internal/ui";
import {
  type ComponentProps,
  type ReactNode,
  type UIEvent,
  useEffect,
  useRef,
  useState,
} from "react";
import { Icon } from "../icon.js";
import { placement } from "../popup.js";
import { RequestNote, type RequestState } from "../request-note.js";
import { findRequired, getModel, type StateResult } from "../result.js";
import { ListHighlight } from "../table/highlight.js";
import { useIsHydrated } from "../text/settings.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";
import { usePortal } from "../use-portal.js";
import { useRowOptions } from "./use-row-options.js";

export type InputProps = Pick<
  ComponentProps<"input">,
  | ("id" | "name" | "placeholder" | "disabled" | "required" | "className" | "onBlur")
  | ("aria-label" | "aria-labelledby" | "aria-describedby" | "aria-invalid")
>;

interface RowInputProps extends InputProps {
  readonly list: StateResult;
  readonly field: FieldNode;
  readonly chosenKey: string | undefined;
  /** Undefined while it is being fetched. */
  readonly chosenLabel: string | undefined;
  readonly lookup: RequestState;
  describe(item: unknown): string;
  readonly option: ((item: unknown) => ReactNode) | undefined;
  /** Undefined clears the choice. */
  onChoose(item: unknown): void;
  onReset(): void;
}

/** More rows are fetched when this few are left below. */
const fewRows = 5;

/** The input of a `ListCombobox`, and its popup. */
export function RowInput(props: RowInputProps): ReactNode {
  const {
    list,
    field,
    chosenKey,
    chosenLabel,
    lookup,
    describe,
    option,
    onChoose,
    onReset,
    ...rest
  } = props;
  const { name, className = "", disabled = false, ...inputProps } = rest;
  const { messages, root, label } = useTexts(list);
  const frame = useRef<HTMLDivElement>(null);
  const hidden = useRef<HTMLInputElement>(null);
  const portal = usePortal(frame);
  const [isOpen, setOpen] = useState(false);
  const [typed, setTyped] = useState<string>();
  const rows = useRowOptions(list, field, isOpen);
  const keys = rows.items.map((item) => `${getRowKey(item, getModel(list))}`);

  const latestReset = useLatest(onReset);
  useEffect(() => {
    const form = hidden.current?.form;
    const reset = () => latestReset.current();
    form?.addEventListener("reset", reset);
    return () => form?.removeEventListener("reset", reset);
  }, [latestReset]);

  function onScroll({ currentTarget: { scrollTop, scrollHeight, clientHeight } }: UIEvent) {
    if (scrollHeight - scrollTop - clientHeight < (fewRows * scrollHeight) / keys.length)
      rows.loadMore();
  }
  // A page that is too short to scroll would never ask for the next.
  const fill = (box: HTMLElement | null) => {
    if (box?.clientHeight && box.scrollHeight <= box.clientHeight) rows.loadMore();
  };
  const required = findRequired(list).map(label);
  const emptyNote =
    required.length > 0 ? messages.required(messages.and(required)) : messages.noOptions;
  const note =
    rows.status === "loading"
      ? messages.loading
      : rows.status === "done" && keys.length === 0 && emptyNote;
  const face = {
    // While the popup is open, Base UI hides the rest of the page from screen readers, and with it the label.
    "aria-label": isOpen
      ? frame.current?.querySelector<HTMLInputElement>(".lw-input")?.labels?.[0]?.textContent
      : undefined,
    ...inputProps,
    className: "lw-input",
    placeholder: chosenLabel === undefined ? messages.loading : inputProps.placeholder,
    required: !!inputProps.required && chosenKey === undefined,
  };
  const isHydrated = useIsHydrated();
  return (
    <div ref={frame} {...root(`lw-combobox ${className}`)}>
      <input ref={hidden} type="hidden" name={name} value={chosenKey ?? ""} disabled={disabled} />
      {/* Base UI hides an input with an inline style, which a strict CSP refuses in a server's HTML. */}
      {!isHydrated && <input {...face} value={chosenLabel ?? ""} disabled={disabled} readOnly />}
      {isHydrated && (
        <Combobox.Root<string>
          autoHighlight
          items={keys}
          filter={null}
          disabled={disabled}
          open={isOpen}
          onOpenChange={(opens) => {
            setOpen(opens);
            if (opens) return;
            setTyped(undefined);
            rows.narrow?.("", false);
          }}
          value={chosenKey ?? null}
          onValueChange={(key, details) => {
            // Enter would pick a match of the text before.
            if (key !== null && rows.isStale && details.event instanceof KeyboardEvent)
              return details.cancel();
            if (key !== null) onChoose(rows.items[keys.indexOf(key)]);
            else if (details.reason !== "escape-key") onChoose(undefined);
          }}
          inputValue={typed ?? chosenLabel ?? ""}
          onInputValueChange={(text, { reason }) => {
            if (reason !== "input-change" || !rows.narrow) return;
            // Emptying the input does not open the popup, whose closing would bring the label back.
            setTyped(text || isOpen ? text : undefined);
            rows.narrow(text, true);
          }}
          onItemHighlighted={(_, { index }) =>
            index >= keys.length - fewRows && index > 0 && rows.loadMore()
          }
        >
          <Combobox.Input {...face} onFocus={({ currentTarget }) => currentTarget.select()} />
          {chosenKey !== undefined && !disabled ? (
            <Combobox.Clear className="lw-combobox-end" aria-label={messages.clear}>
              <Icon name="close" />
            </Combobox.Clear>
          ) : (
            <span className="lw-combobox-end">
              <Icon name="unsorted" />
            </span>
          )}
          <Combobox.Portal {...portal}>
            <Combobox.Positioner {...placement} {...root("lw-positioner")}>
              <Combobox.Popup className="lw-popup lw-combobox-popup">
                <Combobox.List
                  ref={fill}
                  className="lw-options"
                  aria-label={label(field.path)}
                  aria-busy={rows.isStale}
                  onScroll={onScroll}
                >
                  {rows.items.map((item, index) => (
                    <Combobox.Item
                      key={keys[index]}
                      value={keys[index]}
                      index={index}
                      className="lw-option"
                    >
                      <span className="lw-option-label">
                        {option?.(item) ?? (
                          <ListHighlight
                            text={describe(item)}
                            search={list.request.search}
                            field={field}
                          />
                        )}
                      </span>
                      {keys[index] === chosenKey && <Icon name="check" />}
                    </Combobox.Item>
                  ))}
                </Combobox.List>
                <Combobox.Status className="lw-note">{note && <Text>{note}</Text>}</Combobox.Status>
                <RequestNote request={rows} failure={messages.failed} />
              </Combobox.Popup>
            </Combobox.Positioner>
          </Combobox.Portal>
        </Combobox.Root>
      )}
      <RequestNote request={lookup} failure={messages.labelsFailed} />
    </div>
  );
}
