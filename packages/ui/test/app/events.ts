import { defineList, field } from "@listwise/core";
import * as z from "zod";

/** Of 240,000 rows on the server. */
export const largeList = defineList({
  estimate: true,
  fields: {
    id: z.int(),
    level: field(z.enum(["debug", "info", "warn", "fatal"]), {
      filter: ["in"],
      facet: true,
      group: true,
    }),
    at: z.date(),
  },
  key: "id",
});
