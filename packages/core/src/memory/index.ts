export { type MemoryTypes, memorySource } from "./memory-source.js";
