// @vitest-environment happy-dom
import { enableHistorySync } from "nuqs/adapters/react";
import { type ReactNode, StrictMode, useSyncExternalStore } from "react";
import { Providers } from "../app.fixture.js";
import { routerSuite } from "./router-suite.fixture.js";

enableHistorySync();

function onLink(listener: () => void) {
  addEventListener("link", listener);
  return () => removeEventListener("link", listener);
}

/** Leaves the list on show at /slow, as a router does while it loads. */
function Routes({ children }: { children: ReactNode }) {
  return useSyncExternalStore(onLink, () => location.pathname) !== "/elsewhere" && children;
}

routerSuite({
  app: (screen) => (
    <StrictMode>
      <Providers>
        <Routes>{screen}</Routes>
      </Providers>
    </StrictMode>
  ),
  navigate(to) {
    history.pushState(null, "", to);
    dispatchEvent(new Event("link"));
  },
});
