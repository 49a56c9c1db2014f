import { type ComponentProps, type PointerEvent, useState } from "react";

/** Bars by their indexes. */
interface Choice {
  /** The one that the pointer or the keyboard is on. */
  readonly active: number;
  /** Where a drag or a choice with Shift began. */
  readonly anchor?: number | undefined;
}

export interface BarChoice {
  readonly active: number | undefined;
  has(index: number): boolean;
  /** For the element that has just the bars. */
  readonly props: ComponentProps<"svg">;
}

/** Lets the pointer and the keyboard point at a bar, and choose it or a run of them. */
export function useBarChoice(
  count: number,
  onChoose: (from: number, to: number) => void,
): BarChoice {
  const [choice, setChoice] = useState<Choice>();
  const clamp = (index: number) => Math.max(0, Math.min(count - 1, index));
  const active = choice && clamp(choice.active);
  const span = (end: number) => {
    const start = clamp(choice?.anchor ?? end);
    return [Math.min(start, end), Math.max(start, end)] as const;
  };
  const findBar = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((clientX - left) / width) * count));
  };
  const leave = () => setChoice(undefined);

  return {
    active,
    has: (index) => active !== undefined && index >= span(active)[0] && index <= span(active)[1],
    props: {
      onPointerDown(event) {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setChoice({ active: findBar(event), anchor: findBar(event) });
      },
      onPointerMove(event) {
        const next = { active: findBar(event), anchor: event.buttons ? choice?.anchor : undefined };
        if (next.active !== active || next.anchor !== choice?.anchor) setChoice(next);
      },
      onPointerUp(event) {
        if (choice?.anchor === undefined) return;
        onChoose(...span(findBar(event)));
        leave();
      },
      onPointerLeave: leave,
      onPointerCancel: leave,
      onFocus: () => setChoice((latest) => latest ?? { active: 0 }),
      onBlur: leave,
      onKeyDown(event) {
        const { key, shiftKey, altKey, metaKey } = event;
        const at = active ?? 0;
        const moves: Record<string, number> = {
          ArrowLeft: at - 1,
          ArrowRight: at + 1,
          Home: 0,
          End: count - 1,
        };
        const next = moves[key];
        // With those, the arrows go back and forward in the history.
        if (altKey || metaKey) return;
        if (next !== undefined)
          setChoice({ active: clamp(next), anchor: shiftKey ? (choice?.anchor ?? at) : undefined });
        else if (key === "Escape" && choice) leave();
        else if (key === "Enter" || key === " ") {
          onChoose(...span(at));
          setChoice({ active: 0 });
        } else return;
        event.preventDefault();
      },
    },
  };
}
