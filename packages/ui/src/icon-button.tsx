import type { ComponentProps, ReactNode } from "react";
import { Icon, type IconName } from "./icon.js";

/** Without `onClick` it is dimmed, but not `disabled`, which would drop the focus. */
export function IconButton({
  icon,
  label,
  ...props
}: ComponentProps<"button"> & { icon: IconName; label: string }): ReactNode {
  return (
    <button
      type="button"
      className="lw-button lw-icon-button"
      data-variant="ghost"
      aria-label={label}
      title={label}
      aria-disabled={!props.onClick}
      {...props}
    >
      <Icon name={icon} />
    </button>
  );
}
