// What bundle.ts weighs for a whole screen.
export { defineList, field, many, one } from "@listwise/core";
export { ListView } from "@listwise/ui";
