import { type List, many, one } from "@listwise/core";
import * as z from "zod";

export const lists = {
  right: {
    address: one({ city: one({ country: one({ name: z.string() }) }) }, { nullable: true }),
    written: many({ title: z.string() }),
    categories: many({ name: z.string() }),
    following: many({ name: z.string() }),
  },
  misspelt: { adress: one({ id: z.int() }) },
  mistyped: {
    address: one({ city: one({ country: one({ name: z.int() }) }) }, { nullable: true }),
    written: many({ title: z.int() }),
  },
};

export declare function listOf<TName extends keyof typeof lists>(
  name: TName,
): List<(typeof lists)[TName]>;
