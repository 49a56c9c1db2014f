import { type RefObject, useMemo } from "react";

interface PortalProps {
  readonly container: RefObject<HTMLElement | null>;
  readonly className: string;
  ref(portal: HTMLElement | null): void;
}

/**
 * Props for a Base UI portal. A modal dialog lets nothing outside it be clicked or focused, so in one
 * the popup goes inside it. From there it is raised to the top layer, where the dialog cannot clip it.
 */
export function usePortal(trigger: RefObject<HTMLElement | null>): PortalProps {
  return useMemo(() => {
    const findHost = () => {
      const host = findDialog(trigger.current);
      // Base UI nests a popup of ours in the portal of the one around it.
      return host?.matches(".lw-popup, .lw-dialog") ? null : host;
    };
    return {
      className: "lw-portal",
      container: {
        get current() {
          return findHost();
        },
      },
      ref(portal) {
        removeEventListener("keydown", keepHostOpen, true);
        if (!portal || !trigger.current) return;
        portal.dir = getComputedStyle(trigger.current).direction;
        if (!findHost()) return;
        addEventListener("keydown", keepHostOpen, true);
        portal.popover = "manual";
        portal.togglePopover?.(true);
      },
    };

    /** Radix closes its dialog on Escape before a popup hears of it, unless the event is handled. */
    function keepHostOpen(event: KeyboardEvent) {
      if (event.key === "Escape") event.preventDefault();
    }
  }, [trigger]);
}

/** The dialog that an element is in. */
export function findDialog(element: Element | null): HTMLElement | null {
  return element?.closest("dialog, [role=dialog], [role=alertdialog]") ?? null;
}
