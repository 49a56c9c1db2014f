export type { WholeRow } from "../contract/infer-page.js";
export { type MemoryTypes, memorySource } from "./memory-source.js";
