import { useInsertionEffect, useRef } from "react";

/** Lets a function keep its identity and still see the last committed render. */
export function useLatest<TValue>(value: TValue): { current: TValue } {
  const ref = useRef(value);
  // This kind of effect runs first, so that a child's effect never sees the old value.
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
