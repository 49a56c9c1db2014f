import { patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { expect, it } from "vitest";
import { createOrders, toUuid } from "./app/orders.js";
import { serveApp } from "./serve-app.js";

const orders = createOrders(240);
const where = (test: (order: (typeof orders)[number]) => unknown, size = 20) =>
  orders.filter(test).slice(0, size);

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);
  async function open(path: string) {
    const site = await visit(path);
    const { page } = site;
    return {
      ...site,
      chip: (name: string) => page.locator(".lw-chip-face", { hasText: name }),
      label: (name: string) => page.getByLabel(name, { exact: true }),
      choice: (name: string | RegExp) => page.getByRole("listbox").getByRole("option", { name }),
      alert: (text: string) => page.getByRole("alert").getByText(text).waitFor(),
      async close() {
        await page.keyboard.press("Escape");
        await page.locator(".lw-popup").waitFor({ state: "detached" });
      },
    };
  }

  it("takes 'is none of' through a many for no such related row", async () => {
    const { page, keys, addFilter, label, button, choice, close, chip } = await open("/");
    await addFilter("Either/or…");
    await button("Remove condition").last().click();
    await label("Field").selectOption("products.name");
    await label("Operator").selectOption("nin");
    await button(/^Value/).click();
    for (const name of ["Lamp", "Desk"]) await choice(name).click();
    await close();
    await button("Apply").click();
    const neither = where(
      ({ products }) => !products.some(({ name }) => /Lamp|Desk/.test(name)),
      240,
    );
    await page.getByText(`1–20 of ${neither.length}`).waitFor();
    expect(await keys()).toEqual(neither.slice(0, 20).map(({ id }) => id));

    await chip("Products is none of Lamp, Desk").click();
    await label("Operator").selectOption("in");
    await page.getByText(`1–20 of ${240 - neither.length}`).waitFor();
  });

  it("says where one related row must meet a condition, or two", async () => {
    const one = await open("/?products.name__nin=Lamp");
    await one.button("Remove: Products is not Lamp, for at least one of Products").waitFor();
    const two = await open("/?products.name=Lamp&products.price__lt=100");
    await two.button("Remove: Products price < 100, for the same one of Products").waitFor();
  });

  it("shows each condition in its editor, and changes only what the user changes", async () => {
    const path = "/?number__endsWith=1&status__nin=paid,void&total__gt=5&tags__hasAll=rush,fragile";
    const { page, chip, label, close, address } = await open(path);
    const ticked = () =>
      page.getByRole("listbox").getByRole("option", { selected: true }).allInnerTexts();
    for (const [name, operator, values] of [
      ["Status", "nin", [/^Paid/, /^Void/]],
      ["Tags", "hasAll", [/^(rush|fragile)/, /^(rush|fragile)/]],
    ] as const) {
      await chip(name).click();
      expect(await label("Operator").inputValue()).toBe(operator);
      await expect.poll(ticked).toEqual(values.map((it) => expect.stringMatching(it)));
      await close();
    }
    expect(address()).toBe(path);
    await chip("Order").click();
    await label("Order ends with (match case)").fill("2");
    await close();
    await chip("Total").click();
    await label("More than").fill("6");
    await expect
      .poll(address, patiently)
      .toBe(path.replace("With=1", "With=2").replace("gt=5", "gt=6"));
  });

  it("names the operator of a picker that can only exclude", async () => {
    const { addFilter, label } = await open("/");
    await addFilter("Warehouse");
    expect(await label("Operator").innerText()).toBe("is none of");
  });

  it("names exclusive bounds, and says if nothing lies between them", async () => {
    const { page, addFilter, label } = await open("/");
    await addFilter("Weight");
    for (const name of ["More than", "Less than"]) await label(name).fill("2");
    await page.getByText("Nothing lies between these two.").waitFor();
  });

  it("reads numbers as the screen's locale writes them, and keeps a bound beside wrong text", async () => {
    const { page, addFilter, label, address, alert, close, chip, button } = await open("/german");
    await addFilter("Total");
    await label("Min").pressSequentially("1,5");
    await label("Max").pressSequentially("1.000");
    const applied = "/german?total__gte=1.5&total__lte=1000";
    await expect.poll(address, patiently).toBe(applied);
    await label("Max").pressSequentially(".50");
    await close();
    await alert("“1.000.50”: Enter a number, such as 2,5.");
    await chip("Total 1,5 – 1.000").click();
    expect([await label("Max").inputValue(), address()]).toEqual(["1.000.50", applied]);
    await close();
    await button("Dismiss").click();
    expect([await page.getByRole("alert").count(), address()]).toEqual([0, applied]);
  });

  it("takes 26 for 2026, and keeps the message for half a date in sight", async () => {
    const { page, addFilter, label, address, alert, close, chip } = await open("/");
    await addFilter("Due");
    await label("From").pressSequentially("042726");
    await page.keyboard.press("Enter");
    await expect.poll(address, patiently).toBe("/?dueOn__gte=2026-04-27");
    await label("To").pressSequentially("04");
    await close();
    await alert("Enter a complete date.");
    await chip("Due").click();
    await close();
    await alert("Enter a complete date.");
    expect(address()).toBe("/?dueOn__gte=2026-04-27");
  });

  it("takes typed values one by one, or a pasted column, and says why it refuses one", async () => {
    const { page, chip, address, alert } = await open("/?itemCount__in=1");
    await chip("Item count").click();
    await page.getByRole("button", { name: /^Item count is any of/ }).click();
    const box = page.getByPlaceholder("Find…");
    for (const text of ["2", "3"]) {
      await box.pressSequentially(text);
      await box.press("Enter");
    }
    await expect.poll(address, patiently).toBe("/?itemCount__in=1,2,3");
    await box.evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "4\r\nfive\r\n1,200\r\n3\r\n");
      input.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    });
    await alert("“five”: Enter a whole number");
    await expect.poll(address, patiently).toBe("/?itemCount__in=1,2,3,4,1200");
    await box.fill("six");
    await page.getByRole("status").getByText("Enter a whole number").waitFor();
  });

  it("shows and finds a code beside its label, and keeps it once it is ticked", async () => {
    const { page, addFilter, choice, shows } = await open("/");
    await addFilter("Depot code");
    await page.getByPlaceholder("Find…").fill("qx9");
    await choice("Depot J QX9 12").click();
    await shows(
      "/?depot.code__in=QX9",
      where(({ depot }) => depot.code === "QX9"),
    );
    expect(await choice("Depot J").getAttribute("aria-selected")).toBe("true");
  });

  it("labels the ids of an either/or, and offers all values when it is opened again", async () => {
    const customer = (operator: string, n: number) => ({
      customer: { id: { [operator]: [toUuid(0xc000 + n)] } },
    });
    const filter = { OR: [customer("in", 39), { ...customer("nin", 38), status: "draft" }] };
    const { chip, button, choice, page } = await open(`/?filter=${JSON.stringify(filter)}`);
    await chip("Customer is Århus Books or (Customer is not Kyoto Garden Supply and").waitFor();
    const narrow = { OR: [{ customer: { country: { in: ["CH"] } } }, { number: "SO-10002" }] };
    await page.goto(new URL(`/?filter=${JSON.stringify(narrow)}`, page.url()).href);
    await chip("Customer country is CH or").click();
    await button(/^Value/).click();
    await choice("JP 30").waitFor();
  });

  it("says what to choose first, and offers nothing that the fixed filter rules out", async () => {
    const required = await open("/required");
    await required.chip("Customer country").click();
    await required.page.getByRole("dialog").getByText("Choose Status to see results").waitFor();

    const { page, chip, addFilter, choice, option } = await open("/fixed");
    await page.getByRole("combobox", { name: "Filter", exact: true }).click();
    await option("Channel").waitFor();
    expect([await chip("Status").count(), await option("Status").count()]).toEqual([0, 0]);
    await page.keyboard.press("Escape");
    await addFilter("Channel");
    await choice("Phone").waitFor();
    expect(await choice(/./).allInnerTexts()).toEqual(["Phone", "(empty)"]);
  });

  it("writes a chip as its column does, and tells blank text from none", async () => {
    const { chip } = await open("/custom?total__gte=1200.005&note__in=%22%20%22,%22%22");
    await chip("Total ≥ €1,200.005").waitFor();
    await chip("Note is any of ␣, (blank)").waitFor();
  });

  it("names the parts of a link that were meant for the list, until the next change", async () => {
    const { page, button } = await open(
      "/?utm_source=a&tab=b&totl__gte=60&srot=-total&customer.co",
    );
    expect((await page.getByRole("alert").innerText()).split("\n").slice(1)).toEqual([
      "This list has nothing called “totl”.",
      "This list has nothing called “srot”.",
      'The link is cut off at "customer.co".',
    ]);
    await button("Next page").click();
    await page.getByRole("alert").waitFor({ state: "detached" });
    const escaped = await open("/?status%3Dopen%26sort%3D-total");
    await escaped.alert("is escaped twice");
  });
});
