import { Popover } from "@base-ui/react/popover";
import {
  type ReactNode,
  type RefObject,
  type SyntheticEvent,
  useId,
  useRef,
  useState,
} from "react";
import { Popup } from "../popup.js";
import { useTextSettings } from "../text/settings.js";

interface ViewFormProps {
  readonly triggerRef?: RefObject<HTMLButtonElement | null>;
  readonly label: string;
  readonly face: ReactNode;
  readonly name?: string;
  /** The names that are refused, and those whose view would be replaced. */
  readonly taken: readonly string[];
  readonly replaceable?: readonly string[];
  onSave(name: string): void;
  onDelete?(): void;
}

/** A button that asks for a view's name. */
export function ViewForm({ triggerRef, label, face, ...props }: ViewFormProps): ReactNode {
  const { messages } = useTextSettings();
  const ownRef = useRef<HTMLButtonElement>(null);
  const trigger = triggerRef ?? ownRef;
  const errorId = useId();
  const [isOpen, setOpen] = useState(false);
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();
  const name = text.trim();

  function type(next: string) {
    setText(next);
    setError(undefined);
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    // React would pass it on to any form around the list.
    event.stopPropagation();
    if (!name || props.taken.includes(name))
      return setError(name ? messages.nameTaken : messages.missingValue);
    props.onSave(name);
    setOpen(false);
  }

  return (
    <Popover.Root
      open={isOpen}
      onOpenChange={(opens) => {
        if (opens) type(props.name ?? "");
        setOpen(opens);
      }}
    >
      <Popover.Trigger
        ref={trigger}
        className="lw-button lw-roomy"
        data-variant="ghost"
        aria-label={label}
        title={label}
      >
        {face}
      </Popover.Trigger>
      <Popup trigger={trigger} label={label}>
        <form className="lw-form" onSubmit={submit}>
          <label className="lw-label">
            {messages.viewName}
            <input
              className="lw-input"
              autoComplete="off"
              value={text}
              aria-invalid={!!error}
              aria-describedby={error && errorId}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => type(target.value)}
            />
          </label>
          {error && (
            <span id={errorId} className="lw-error" role="alert">
              {error}
            </span>
          )}
          <div className="lw-actions" data-align="end">
            {props.onDelete && (
              <button type="button" className="lw-button" onClick={props.onDelete}>
                {messages.delete}
              </button>
            )}
            <button type="submit" className="lw-button" data-variant="primary">
              {props.replaceable?.includes(name) ? messages.replace : messages.save}
            </button>
          </div>
        </form>
      </Popup>
    </Popover.Root>
  );
}
