import { defineList, field } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { findStrayParams } from "./stray-params.js";

const { "~model": model } = defineList({
  fields: {
    id: z.int(),
    mode: z.string(),
    delay: field(z.int(), { filter: true, sort: true, stats: true }),
    destination: z.string(),
  },
  key: "id",
});

it.each([
  "dealy__gte=60",
  "dealy=60",
  "gone__in=1",
  "srot=-delay",
  "sor=delay",
  "Delay=5",
  "destinaton=SFO",
  "a=1&destina",
  "delay__gte",
])("reports ?%s", (search) => expect(findStrayParams(`?${search}`, model, "")).toHaveLength(1));

it.each([
  "utm_source=mail",
  "code=x&state=y",
  "port=80",
  "b.delay__gte=1",
  "b_delay__gte=1",
  "delay__gte=",
  "debug",
  "delay=5",
])("keeps quiet on ?%s", (search) => expect(findStrayParams(`?${search}`, model, "")).toEqual([]));

it("looks only at its own prefix", () => {
  expect(findStrayParams("?srot=delay&b.srot=delay", model, "b.")).toMatchObject([
    { path: ["b.srot"] },
  ]);
});
