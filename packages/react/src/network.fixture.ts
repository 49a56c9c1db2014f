import { cleanup } from "@testing-library/react";
import { http } from "msw";
import { setupServer } from "msw/node";
import superjson from "superjson";
import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { apiUrl, queryClient, respond, table } from "./app.fixture.js";

/** Answers the file's requests from the router, and gives each test a clean start. */
export function mockNetwork() {
  /** The input of each request, in order. */
  const requests: Record<string, unknown>[] = [];
  const record = ({ url }: Request) =>
    requests.push(superjson.parse(new URL(url).searchParams.get("input") ?? ""));
  const server = setupServer(
    http.get(`${apiUrl}/*`, ({ request }) => {
      record(request);
      return respond(request);
    }),
  );

  beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
  afterAll(() => server.close());
  afterEach(() => {
    cleanup();
    vi.restoreAllMocks();
    queryClient.clear();
    server.resetHandlers();
    table.restore();
    requests.length = 0;
  });

  /** Holds back every answer from now on. Calling one of the functions lets that answer go. */
  function holdAnswers() {
    const held: (() => void)[] = [];
    server.use(
      http.get(`${apiUrl}/*`, async ({ request }) => {
        record(request);
        const response = await respond(request);
        await new Promise<void>((release) => held.push(release));
        return response;
      }),
    );
    return held;
  }

  return { server, requests, holdAnswers };
}
