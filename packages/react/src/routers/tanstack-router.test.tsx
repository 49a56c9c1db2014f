// @vitest-environment happy-dom
import { setTimeout } from "node:timers/promises";
import { QueryClientProvider } from "@tanstack/react-query";
import {
  type AnyRouter,
  createRootRoute,
  createRoute,
  createRouter,
  Outlet,
  parseSearchWith,
  RouterProvider,
  stringifySearchWith,
} from "@tanstack/react-router";
import { NuqsAdapter } from "nuqs/adapters/tanstack-router";
import { StrictMode } from "react";
import { describe, onTestFinished } from "vitest";
import { queryClient } from "../app.fixture.js";
import { routerSuite } from "./router-suite.fixture.js";

let router: AnyRouter;

const asText = {
  parseSearch: parseSearchWith((text) => text),
  stringifySearch: stringifySearchWith(JSON.stringify),
};

describe.each([
  ["with parameters parsed as JSON, the default", {}],
  ["with parameters kept as text", asText],
])("%s", (_, options) =>
  routerSuite({
    parsesJson: options !== asText,
    app(screen) {
      const root = createRootRoute({
        component: () => (
          <NuqsAdapter>
            <Outlet />
          </NuqsAdapter>
        ),
      });
      const getParentRoute = () => root;
      const routeTree = root.addChildren([
        createRoute({ getParentRoute, path: "/users", component: () => screen }),
        createRoute({ getParentRoute, path: "/elsewhere", component: () => "Elsewhere" }),
        createRoute({ getParentRoute, path: "/slow", loader: () => setTimeout(200) }),
      ]);
      router = createRouter({ routeTree, isServer: false, ...options });
      onTestFinished(() => router.history.destroy());
      return (
        <StrictMode>
          <QueryClientProvider client={queryClient}>
            <RouterProvider router={router} />
          </QueryClientProvider>
        </StrictMode>
      );
    },
    navigate: (href) => router.navigate({ href }),
  }),
);
