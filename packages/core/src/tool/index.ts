export type { ListToolCall } from "./call-schema.js";
export { type ListTool, listTool } from "./list-tool.js";
