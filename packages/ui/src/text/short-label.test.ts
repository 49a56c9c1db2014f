import { defineList, one } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { findShortLabel } from "./short-label.js";

const text = z.string();
const city = one({ city: text, country: one({ country: text, code: text }) });
const { "~model": model } = defineList({
  fields: {
    id: z.int(),
    address: one({ city, district: text }),
    buyer: one({ buyerName: text, team: one({ name: text }) }),
    seller: one({ team: one({ name: text }), mail: text.meta({ title: "Contact" }) }),
  },
  key: "id",
});

it.each([
  ["address.city.country.country", "Country"],
  ["address.city.country.code", "Country code"],
  ["address.city.city", "City"],
  ["address.district", "Address district"],
  ["buyer.buyerName", "Buyer name"],
  ["buyer.team.name", "Buyer team name"],
  ["seller.team", "Seller team"],
  ["seller.mail", "Contact"],
])("calls %s %s", (path, label) => {
  expect(findShortLabel(path, model)).toBe(label);
});
