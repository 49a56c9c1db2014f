export type { WholeRow } from "../contract/infer-item.js";
export { type MemoryTypes, memorySource } from "./memory-source.js";
