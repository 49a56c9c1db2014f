import { openMemory } from "./backends/memory.js";
import { describeOn } from "./engines/index.js";
import { conform, strictParts } from "./suites/conform.js";

describeOn("memory", () => conform(openMemory, strictParts));
