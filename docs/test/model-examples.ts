import { describeOn } from "@listwise/conformance/engines";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listTool } from "@listwise/core/tool";
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expect, it, onTestFinished } from "vitest";
import type { Examples } from "./extract-examples.js";

/** A model that makes these calls, one in each step. */
function calling(toolName: string, ...calls: object[]) {
  const tokens = { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0, text: 1, reasoning: 0 };
  return new MockLanguageModelV3({
    doGenerate: async () => ({
      content: [
        {
          type: "tool-call",
          toolCallId: `${calls.length}`,
          toolName,
          input: JSON.stringify(calls.shift()),
        },
      ],
      finishReason: { unified: "tool-calls", raw: undefined },
      usage: { inputTokens: tokens, outputTokens: tokens },
      warnings: [],
    }),
  });
}

async function connect(server: McpServer): Promise<Client> {
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([client.connect(near), server.connect(far)]);
  onTestFinished(() => client.close());
  return client;
}

const where = (field: string, op: string, value: unknown) => ({ filter: [{ field, op, value }] });

/** Runs the examples of a list as a tool, through the real SDKs. */
export function modelExamples({ example }: Examples): void {
  describeOn("PGlite", () =>
    it("serves one company's users over MCP, and says what is wrong with a call", async () => {
      const client = await connect((await example("mcp-server.ts")).createServer(1));
      const call = async (args: object) => {
        const { content, isError = false } = await client.callTool({
          name: "list_users",
          arguments: { ...args },
        });
        return [isError, Object(content[0]).text];
      };
      expect(JSON.stringify((await client.listTools()).tools[0]?.inputSchema)).toContain(
        '"enum":["id","email","status","company.name"]',
      );

      const [, page] = await call({ ...where("status", "eq", "Active"), sort: null });
      expect(JSON.parse(page)).toMatchObject({ total: 1, items: [{ email: "c@example.com" }] });
      expect(await call(where("companyId", "eq", 2))).toEqual([
        true,
        expect.stringContaining("Allowed: id, email, status, company.name"),
      ]);
      expect(await call(where("status", "eq", "gone"))).toEqual([
        true,
        expect.stringContaining("Allowed: active, blocked"),
      ]);
    }),
  );

  it("turns a sentence into a link, after the model has corrected its call", async () => {
    const model = calling("showUsers", where("email", "gte", "a"), {
      ...where("status", "in", ["blocked"]),
      sort: ["-email"],
    });
    const link = await (await example("find-link.ts")).findLink(model, "Blocked users, last first");

    expect(link).toBe("/users?status__in=blocked&sort=-email");
    expect(model.doGenerateCalls).toHaveLength(2);
    expect(JSON.stringify(model.doGenerateCalls[1]?.prompt)).toContain("Allowed: eq, icontains");
    expect(model.doGenerateCalls[0]?.tools).toMatchObject([
      { inputSchema: { required: expect.arrayContaining(["filter", "sort"]) } },
    ]);
  });

  it("answers revenue by month for one shop in one call", async () => {
    const { saleList } = await example("sales.ts");
    const sales = ["2026-01-15 1", "2026-01-20 2", "2026-01-21 2", "2026-02-02 2"].map(
      (text, id) => {
        const [day = "", shop] = text.split(" ");
        return {
          id,
          status: "paid",
          soldAt: new Date(day),
          amount: "0.1",
          shop: { id: Number(shop), name: "" },
        };
      },
    );
    const { description, inputSchema, toInput } = listTool(saleList);
    const execute = (call: unknown) => listQuery(memorySource(saleList), toInput(call)).page(sales);
    const model = calling("sales", {
      ...where("shop.id", "eq", "2"),
      groups: [{ path: "soldAt", every: "month", stats: ["amount"] }],
      limit: 1,
    });
    const { toolResults } = await generateText({
      model,
      prompt: "?",
      tools: { sales: tool({ description, inputSchema, execute }) },
    });

    expect(toolResults[0]?.output).toMatchObject({
      groups: { soldAt: ["0.2", "0.1"].map((sum) => ({ stats: { amount: { sum } } })) },
    });
  });

  it("shows both SDKs a list's own input and output", async () => {
    const { saleList } = await example("sales.ts");
    const sale = {
      id: 1,
      status: "paid",
      soldAt: new Date(0),
      amount: "1",
      shop: { id: 1, name: "" },
    };
    const execute = (input: object) => listQuery(memorySource(saleList), input).page([sale]);
    const input = { filter: { OR: [{ status: "paid" }] } };

    const model = calling("sales", input);
    const { toolResults } = await generateText({
      model,
      prompt: "?",
      tools: { sales: tool({ inputSchema: saleList.input, execute }) },
    });
    expect([toolResults[0]?.output, model.doGenerateCalls[0]?.tools]).toMatchObject([
      { total: 1 },
      [{ inputSchema: { type: "object", properties: { limit: { maximum: 100 } } } }],
    ]);

    const server = new McpServer({ name: "sales", version: "1" });
    server.registerTool(
      "sales",
      { inputSchema: saleList.input, outputSchema: saleList.output },
      () => ({ content: [] }),
    );
    expect((await (await connect(server)).listTools()).tools).toMatchObject([
      {
        inputSchema: { type: "object", properties: { limit: { maximum: 100 } } },
        outputSchema: {
          properties: { items: { items: { properties: { soldAt: { format: "date-time" } } } } },
        },
      },
    ]);
  });
}
