import { useMemo, useRef, useState } from "react";
import { type ListParams, paramsText } from "./list-params.js";

export function useMemoryParams(): ListParams {
  const [text, setText] = useState("");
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
    }),
    [text],
  );
}
