import { expectTypeOf } from "vitest";
import * as z from "zod";
import type { ListKey } from "../contract/any-list.js";
import { defineList } from "../list/define-list.js";
import { looseList } from "../loose/loose-list.js";
import { memorySource } from "../memory/memory-source.js";
import { repository } from "./repository.js";

const list = defineList({ fields: { id: z.int(), org: z.uuid(), slug: z.string() }, key: "id" });
const feed = list.extend({ pagination: "cursor" });
const bySlug = list.extend({ key: ["org", "slug"] });
const loose = looseList();

expectTypeOf<ListKey<typeof list>>().toEqualTypeOf<number>();
expectTypeOf<ListKey<typeof feed>>().toEqualTypeOf<number>();
expectTypeOf<ListKey<typeof bySlug>>().toEqualTypeOf<{
  readonly org: string;
  readonly slug: string;
}>();
expectTypeOf<ListKey<typeof loose>>().toEqualTypeOf<unknown>();

// @ts-expect-error: an array is only read
repository(memorySource(list), []);
