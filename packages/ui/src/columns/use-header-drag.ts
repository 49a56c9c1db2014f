import { type ComponentProps, type PointerEvent, useRef, useState } from "react";
import { readRem, startResize } from "./resize.js";
import type { Arranger } from "./use-list-columns.js";

interface Drag {
  readonly id: string;
  readonly x: number;
  /** Set if the header's edge is dragged, and not the header. */
  readonly resize: ReturnType<typeof startResize> | undefined;
  hasMoved?: boolean;
}

interface HeaderDrag {
  /** The column that is being moved, and the one whose place it would take. */
  readonly moving: { readonly id: string; readonly to: string | undefined } | undefined;
  /** For the row of headers. */
  readonly props: ComponentProps<"tr">;
}

/** In pixels. A shorter drag is a click. */
const leastDrag = 5;

/** Dragging a header moves its column, and dragging its edge resizes it. A finger on a header still scrolls. */
export function useHeaderDrag(arranger: Arranger | undefined): HeaderDrag {
  const drag = useRef<Drag>(undefined);
  const [moving, setMoving] = useState<HeaderDrag["moving"]>();
  if (!arranger) return { moving, props: {} };

  const readChange = ({ clientX, currentTarget }: PointerEvent, { x }: Drag) =>
    ((clientX - x) * (getComputedStyle(currentTarget).direction === "rtl" ? -1 : 1)) / readRem();
  const end = () => {
    drag.current = undefined;
    setMoving(undefined);
    arranger.preview(undefined);
  };

  return {
    moving,
    props: {
      onPointerDown(event) {
        const { target, currentTarget, pointerId, clientX: x } = event;
        const id = target instanceof Element ? target.closest("th")?.dataset.column : undefined;
        const isEdge = target instanceof Element && target.matches(".lw-resizer");
        if (id === undefined || event.button !== 0 || (!isEdge && event.pointerType === "touch"))
          return;
        drag.current = {
          id,
          x,
          resize: isEdge ? startResize(arranger.table.current, id) : undefined,
        };
        if (isEdge) currentTarget.setPointerCapture(pointerId);
      },
      onPointerMove(event) {
        const { current } = drag;
        if (!current) return;
        // The button was released outside the row, before the drag began.
        if (event.buttons === 0) return end();
        if (!current.hasMoved && Math.abs(event.clientX - current.x) < leastDrag) return;
        current.hasMoved = true;
        if (current.resize) return arranger.preview(current.resize(readChange(event, current)));
        // From here on the click goes to the row, and so does not sort.
        event.currentTarget.setPointerCapture(event.pointerId);
        setMoving({ id: current.id, to: findColumn(event) });
      },
      onPointerUp(event) {
        const { current } = drag;
        if (!current) return;
        const to = findColumn(event);
        if (current.hasMoved && current.resize)
          arranger.choose(current.resize(readChange(event, current)));
        else if (current.hasMoved && to !== undefined) arranger.move(current.id, to);
        end();
      },
      onPointerCancel: end,
    },
  };
}

/** The column under the pointer. Pinned ones come first, and lie above the others. */
function findColumn({ currentTarget, clientX }: PointerEvent): string | undefined {
  return [...currentTarget.querySelectorAll("th")].find((header) => {
    const { left, right } = header.getBoundingClientRect();
    return clientX >= left && clientX <= right;
  })?.dataset.column;
}
