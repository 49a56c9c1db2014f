import { type ReactNode, useEffect, useEffectEvent, useId, useState } from "react";

interface Props {
  label: string;
  type: "number" | "date";
  placeholder?: string;
  value: string;
  onCommit(text: string): void;
}

const pause = 300;

/** Shows typing at once, and commits it after a pause or on leaving the box. */
export function DebouncedInput({ label, value, onCommit, ...rest }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<string>();

  const commit = () => {
    if (draft !== undefined && draft !== value) onCommit(draft);
    setDraft(undefined);
  };
  const commitLatest = useEffectEvent(commit);
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(commitLatest, pause);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <div className="control">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        value={draft ?? value}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        {...rest}
      />
    </div>
  );
}
