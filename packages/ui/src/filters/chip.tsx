import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import { useTextSettings } from "../text/settings.js";

interface ChipProps {
  /** The whole filter in words. Empty for a chip that filters nothing yet. */
  readonly description: string;
  onRemove(): void;
  /** The chip's face, with the class `lw-chip-face`. */
  readonly children: ReactNode;
}

export function Chip({ description, onRemove, children }: ChipProps): ReactNode {
  const { messages } = useTextSettings();
  return (
    <span
      className="lw-chip"
      data-active={description ? "" : undefined}
      title={description || undefined}
      suppressHydrationWarning
    >
      {children}
      {description && (
        <button
          type="button"
          className="lw-chip-remove"
          aria-label={messages.remove(description)}
          onClick={onRemove}
          suppressHydrationWarning
        >
          <Icon name="close" />
        </button>
      )}
    </span>
  );
}
