import { Popover } from "@base-ui/react/popover";
import type { ReactNode } from "react";
import type { Texts } from "./text/use-texts.js";

/** Where a popup stands, for each of Base UI's positioners. Short of height, it shrinks. */
export const placement = {
  align: "start",
  sideOffset: 6,
  collisionPadding: 8,
  collisionAvoidance: { fallbackAxisSide: "none" },
} as const;

interface PopupProps extends Pick<Popover.Popup.Props, "finalFocus"> {
  readonly texts: Pick<Texts, "root">;
  readonly align?: "start" | "end";
  readonly label: string;
  readonly children: ReactNode;
}

/** The popup of a `Popover.Root`. */
export function Popup({ texts, label, align = "start", ...props }: PopupProps): ReactNode {
  return (
    <Popover.Portal>
      <Popover.Positioner {...placement} align={align} {...texts.root("lw-positioner")}>
        <Popover.Popup className="lw-popup" aria-label={label} {...props} />
      </Popover.Positioner>
    </Popover.Portal>
  );
}
