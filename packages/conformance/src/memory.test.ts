import { openMemory } from "./backends/memory.js";
import { describeOn } from "./engines/index.js";
import { conform } from "./suites/conform.js";

describeOn("memory", () => conform(openMemory));
