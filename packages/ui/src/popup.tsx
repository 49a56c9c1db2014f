import { Popover } from "@base-ui/react/popover";
import { type ReactNode, type RefObject, useRef } from "react";
import { useTextSettings } from "./text/settings.js";
import { usePortal } from "./use-portal.js";

/** Where a popup stands, for each of Base UI's positioners. Short of height, it shrinks. */
export const placement = {
  align: "start",
  sideOffset: 6,
  positionMethod: "fixed",
  collisionPadding: 8,
  // Only the viewport bounds it, and no dialog around it.
  collisionBoundary: [] as Element[],
  collisionAvoidance: { fallbackAxisSide: "none" },
} as const;

interface PopupProps extends Pick<Popover.Popup.Props, "finalFocus"> {
  readonly trigger: RefObject<HTMLElement | null>;
  readonly align?: "start" | "end";
  readonly label: string;
  readonly children: ReactNode;
}

/** The popup of a `Popover.Root`. */
export function Popup({ trigger, label, align = "start", ...props }: PopupProps): ReactNode {
  const { root } = useTextSettings();
  const popup = useRef<HTMLDivElement>(null);
  // On a phone, the keyboard would cover the popup.
  const findFirstInput = (by: string) =>
    by === "touch"
      ? popup.current
      : (popup.current?.querySelector<HTMLElement>("input, button") ?? true);
  return (
    <Popover.Portal {...usePortal(trigger)}>
      <Popover.Positioner {...placement} align={align} {...root("lw-positioner")}>
        <Popover.Popup
          ref={popup}
          className="lw-popup"
          aria-label={label}
          initialFocus={findFirstInput}
          {...props}
        />
      </Popover.Positioner>
    </Popover.Portal>
  );
}
