import { useEffect, useLayoutEffect } from "react";

/** A layout effect. On a server, where neither runs, React 18 would warn of one. */
export const useBeforePaint: typeof useLayoutEffect =
  typeof document === "undefined" ? useEffect : useLayoutEffect;
