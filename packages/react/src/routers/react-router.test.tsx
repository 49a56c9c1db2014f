// @vitest-environment happy-dom
import { setTimeout } from "node:timers/promises";
import { QueryClientProvider } from "@tanstack/react-query";
import { NuqsAdapter } from "nuqs/adapters/react-router/v7";
import { StrictMode } from "react";
import { createBrowserRouter, RouterProvider } from "react-router";
import { onTestFinished } from "vitest";
import { queryClient } from "../app.fixture.js";
import { routerSuite } from "./router-suite.fixture.js";

let router: ReturnType<typeof createBrowserRouter>;

routerSuite({
  app(screen) {
    router = createBrowserRouter([
      { path: "/users", element: screen },
      { path: "/elsewhere", element: "Elsewhere" },
      { path: "/slow", element: "Slow", loader: () => setTimeout(200, null) },
    ]);
    onTestFinished(() => router.dispose());
    return (
      <StrictMode>
        <QueryClientProvider client={queryClient}>
          <NuqsAdapter>
            <RouterProvider router={router} />
          </NuqsAdapter>
        </QueryClientProvider>
      </StrictMode>
    );
  },
  navigate: (to) => router.navigate(to),
});
