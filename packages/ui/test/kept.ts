import { patiently } from "@listwise/conformance/browser";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { createOrders } from "./app/orders.js";
import { keyboard, mouse } from "./hands.js";
import { fast } from "./serve-app.js";

// For the tests of the screens in `app/kept.tsx`.

export const orders = createOrders(240);
export const bothHands = [
  ["mouse", mouse],
  ["keyboard", keyboard],
] as const;
export const optionsFor = (hands: string) => (hands === "keyboard" ? fast : {});
export const phone = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };
export const storageKey = "listwise:settings:orders";
export const usualHeaders = ["Order", "Customer name", "Status", "Total", "Placed", "Channel"];

export const soon = <TValue>(read: () => TValue) => expect.poll(read, patiently);
export const readHeaders = (page: Page) => page.locator("th[data-column]").allInnerTexts();
export const readStored = (page: Page) =>
  page.evaluate((key) => localStorage.getItem(key), storageKey);

/** Stores a text before the first load only. */
export const storing = (text: string) => (page: Page) =>
  page.addInitScript(
    ([key, text]) => localStorage.getItem(key) ?? localStorage.setItem(key, text),
    [storageKey, text] as const,
  );
