import { useMemo, useRef, useState } from "react";
import { type ListParams, paramsText, type ViewParams } from "./list-params.js";

export function useMemoryParams(): ListParams {
  const [text, setText] = useState("");
  const [view, setView] = useState<ViewParams>({});
  const latest = useRef(text);
  return useMemo(
    () => ({
      text,
      latest: () => latest.current,
      write(params) {
        latest.current = paramsText(params);
        setText(latest.current);
      },
      href: (params) => `?${params}`,
      page: () => "",
      view,
      writeView: (changes) => setView((others) => ({ ...others, ...changes })),
    }),
    [text, view],
  );
}
