import { readFileSync } from "node:fs";
import type * as ui from "@listwise/ui";
import { expect, expectTypeOf, it } from "vitest";
import released from "../../conformance/src/released/c70cd2d/ui.json" with { type: "json" };
import type { ReleasedProps } from "../../conformance/src/released/c70cd2d/ui-props.js";
import { english } from "../src/text/english.js";

it("has every released message", () => {
  for (const key of released.messages) expect(english).toHaveProperty(key);
});

it("reads every released CSS variable", () => {
  const css = readFileSync(new URL("../styles.css", import.meta.url), "utf8");
  const read = Array.from(css.matchAll(/var\(\s*(--[\w-]+)/g), ([, name]) => name);
  expect(released.cssVariables.filter((name) => !read.includes(name))).toEqual([]);
});

type PropsOf<TName extends keyof ReleasedProps> = keyof Parameters<(typeof ui)[TName]>[0];
type LostProps = { [TName in keyof ReleasedProps]: Exclude<ReleasedProps[TName], PropsOf<TName>> };

expectTypeOf<LostProps[keyof LostProps]>().toBeNever();
