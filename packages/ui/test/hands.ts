import type { Locator } from "playwright-core";

/** How a test works the controls. Every test of a control runs with both. */
export interface Hands {
  /** Presses a button or a link, or ticks a checkbox. */
  press(control: Locator, modifier?: "Shift"): Promise<void>;
  /** Picks from the open listbox. */
  pick(option: Locator): Promise<void>;
  type(input: Locator, text: string): Promise<void>;
  /** Picks from a native select. */
  select(select: Locator, label: string): Promise<void>;
}

export const mouse: Hands = {
  press: (control, modifier) => control.click({ modifiers: modifier ? [modifier] : [] }),
  pick: (option) => option.click(),
  type: async (input, text) => {
    await input.click({ position: { x: 14, y: 14 } });
    await input.page().keyboard.type(text);
  },
  select: async (select, label) => void (await select.selectOption({ label })),
};

/** Presses a key until the element has the focus, or the highlight of its list. */
async function reach(target: Locator, keys: { forward: string; back: string }): Promise<void> {
  // Finding an element by its role is slow, so it is found again only if it has left the page.
  let found = await target.elementHandle();
  for (let presses = 0; presses < 120; presses++) {
    const way = await found.evaluate((element) => {
      if (!element.isConnected) return "gone";
      const current = element.matches("[role=option]")
        ? element.parentElement?.querySelector("[data-highlighted]")
        : document.activeElement;
      if (current === element) return "reached";
      const isBefore = current && current.compareDocumentPosition(element) & 2;
      return isBefore ? "back" : "forward";
    });
    if (way === "reached") return;
    if (way === "gone") found = await target.elementHandle();
    else await target.page().keyboard.press(keys[way]);
  }
  throw new Error(`The keyboard does not reach ${target}.`);
}

const tabTo = (target: Locator) => reach(target, { forward: "Tab", back: "Shift+Tab" });

export const keyboard: Hands = {
  async press(control, modifier) {
    await tabTo(control);
    const key = (await control.getAttribute("type")) === "checkbox" ? "Space" : "Enter";
    await control.page().keyboard.press(modifier ? `${modifier}+${key}` : key);
  },
  async pick(option) {
    await option.page().locator(".lw-popup:focus-within").waitFor();
    await reach(option, { forward: "ArrowDown", back: "ArrowUp" });
    await option.page().keyboard.press("Enter");
  },
  async type(input, text) {
    await tabTo(input);
    // Shift+Tab enters a date input at its end.
    if ((await input.getAttribute("type")) === "date") {
      while (await input.evaluate((it) => it === document.activeElement)) {
        await input.page().keyboard.press("Shift+Tab");
      }
      await tabTo(input);
    }
    await input.page().keyboard.type(text);
  },
  async select(select, label) {
    await tabTo(select);
    const steps = await select.evaluate(
      ({ options, selectedIndex }: HTMLSelectElement, label) =>
        [...options].findIndex(({ text }) => text === label) - selectedIndex,
      label,
    );
    for (let step = 0; step < Math.abs(steps); step++) {
      await select.page().keyboard.press(steps > 0 ? "ArrowDown" : "ArrowUp");
    }
  },
};
