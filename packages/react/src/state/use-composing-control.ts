import { useEffect, useRef } from "react";

/**
 * The control in which an input method is composing text, as it does for Japanese or Korean.
 * One that is removed meanwhile reports no end, so ask whether it `isConnected`.
 */
export function useComposingControl(): { readonly current: Node | undefined } {
  const control = useRef<Node>(undefined);
  useEffect(() => {
    const track = ({ type, target }: Event) => {
      control.current = type === "compositionstart" ? (target as Node) : undefined;
    };
    const listen = (method: "addEventListener" | "removeEventListener") => {
      // React Native has no document.
      globalThis.document?.[method]("compositionstart", track, true);
      globalThis.document?.[method]("compositionend", track, true);
    };
    listen("addEventListener");
    return () => listen("removeEventListener");
  }, []);
  return control;
}
