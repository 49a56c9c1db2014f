import { patiently, startBrowser } from "@listwise/conformance/browser";
import { describeOn } from "@listwise/conformance/engines";
import { describe, expect, it } from "vitest";
import { createOrders, toUuid } from "./app/orders.js";
import { keyboard, mouse } from "./hands.js";
import { fast, serveApp } from "./serve-app.js";

const orders = createOrders(240);
const where = (test: (order: (typeof orders)[number]) => unknown, size = 20) =>
  orders.filter(test).slice(0, size);

describeOn("Chromium", () => {
  const visit = startBrowser(serveApp);

  describe.each([
    ["mouse", mouse],
    ["keyboard", keyboard],
  ])("by %s", (hands, { press, pick, type, select }) => {
    async function open(path: string, options?: Parameters<typeof visit>[1]) {
      const site = await visit(path, { ...options, ...(hands === "keyboard" && fast) });
      const { page } = site;
      const option = (name: string) =>
        page.getByRole("listbox").getByRole("option", { name, exact: true });
      const close = async () => {
        await page.keyboard.press("Escape");
        await page.locator(".lw-popup").waitFor({ state: "detached" });
      };
      return {
        ...site,
        option,
        close,
        label: (name: string) => page.getByLabel(name, { exact: true }),
        chip: (name: string) => page.locator(".lw-chip-face", { hasText: name }),
        header: (name: string) => page.locator("thead").getByRole("button", { name }),
        status: () => page.locator(".lw-status").innerText(),
        async addFilter(name: string) {
          await press(page.getByRole("combobox", { name: "Filter", exact: true }));
          await type(page.locator("input:focus"), name);
          await pick(option(name));
          await page.getByPlaceholder("Filter by…").waitFor({ state: "detached" });
          await page.locator("[role=dialog]:focus-within").waitFor();
        },
      };
    }

    it("searches, and marks the matches", async () => {
      const { page, shows } = await open("/");
      await type(page.getByRole("searchbox"), "zurich bak");
      await shows(
        "/?search=zurich+bak",
        where((it) => it.customer.name === "Zürich Bakery"),
      );
      expect(await page.locator("tbody tr").first().locator("mark").allInnerTexts()).toEqual([
        "Zürich",
        "Bak",
      ]);
    });

    it("picks values of a facet by their counts, the empty one too, and removes the chip", async () => {
      const { page, shows, chip, option, close, button } = await open("/");
      await press(chip("Customer country"));
      await pick(option("BR 30"));
      await pick(option("(empty) 30"));
      await shows(
        "/?customer.country__in=BR&customer.country__inNull=true",
        where(({ customer }) => [null, "BR"].includes(customer.country)),
      );
      await close();
      await press(button("Remove: Customer country is any of BR, (empty)"));
      await shows("/", orders.slice(0, 20));
      expect(await page.locator(":focus").innerText()).toContain("Customer country");
    });

    it("finds a facet's value on the server, by its label", async () => {
      const { page, shows, chip, option, button } = await open("/");
      await press(chip("Customer").first());
      await page.getByText("Type to find more").waitFor();
      await type(page.getByPlaceholder("Find…"), "arhus books");
      await pick(option("Århus Books 6"));
      await shows(
        `/?customer.id__in=${toUuid(0xc000 + 39)}`,
        where(({ customer }) => customer.name === "Århus Books"),
      );
      await page.reload();
      await button("Remove: Customer is Århus Books").waitFor();
    });

    it("filters by an array, and by a many-to-many", async () => {
      const { shows, addFilter, option, close } = await open("/");
      await addFilter("Tags");
      await pick(option("rush 120"));
      await close();
      await addFilter("Products");
      const found = where(
        (it) => it.tags.includes("rush") && it.products.some(({ name }) => name === "Lamp"),
        240,
      );
      await pick(option(`Lamp ${found.length}`));
      await shows("/?tags__hasAny=rush&products.name__in=Lamp", found.slice(0, 20));
    });

    it("takes a range of money as typed, and says what is wrong with it", async () => {
      const { page, shows, addFilter, label } = await open("/");
      await addFilter("Total");
      await type(label("Min"), "2400.99");
      await type(label("Max"), "2500,5");
      await page.getByRole("alert").getByText("point").waitFor();
      await shows(
        "/?total__gte=2400.99&total__lte=2500",
        where(({ total }) => Number(total) >= 2400.99),
      );
      expect(await label("Max").inputValue()).toBe("2500,5");
    });

    it("filters dates by a relative preset, by a day and by being empty", async () => {
      const { shows, addFilter, button, label } = await open("/", {
        prepare: (page) => page.clock.setFixedTime("2026-04-12T10:00Z"),
      });
      await addFilter("Due");
      await press(button("Last 7 days"));
      await shows(
        "/?dueOn__gte=today-6d&dueOn__lte=today",
        where(({ dueOn }) => dueOn && dueOn <= "2026-04-12"),
      );
      await press(button("Last month"));
      await shows(
        "/?dueOn__gte=last-month&dueOn__lte=last-month",
        where(({ dueOn }) => dueOn?.startsWith("2026-03")),
      );
      expect([await label("From").inputValue(), await label("To").inputValue()]).toEqual([
        "2026-03-01",
        "2026-03-31",
      ]);
      await press(button("More than 90 days ago"));
      await shows(
        "/?dueOn__lte=today-91d",
        where(({ dueOn }) => dueOn && dueOn < "2026-01-12"),
      );
      await select(label("Empty values"), "Due is empty");
      await shows(
        "/?dueOn__isNull=true",
        where(({ dueOn }) => !dueOn),
      );
      await select(label("Empty values"), "Empty or not");
      await type(label("From"), "04272026");
      await shows(
        "/?dueOn__gte=2026-04-27",
        where(({ dueOn }) => dueOn && dueOn >= "2026-04-27"),
      );
    });

    it("filters by a relation's text", async () => {
      const { shows, addFilter, label } = await open("/");
      await addFilter("Agent name");
      await type(label("Agent name contains"), "south");
      await shows(
        "/?agent.name__icontains=south",
        where(({ agent }) => agent?.name === "South desk"),
      );
    });

    it("builds an either/or, refuses a missing value, and edits it again", async () => {
      const { page, shows, keys, addFilter, label, button, option, chip } = await open("/");
      await addFilter("Either/or…");
      await type(label("Value").first(), "10007");
      await select(label("Field").last(), "Gift");
      await press(button("Apply"));
      await page.getByRole("alert").getByText("Enter a value.").waitFor();
      await press(button(/^Value/));
      await pick(option("Yes"));
      await page.locator(".lw-popup").waitFor({ state: "detached" });
      await press(button("Apply"));
      const either = where(({ number, isGift }) => number === "SO-10007" || isGift);
      await expect.poll(keys, patiently).toEqual(either.map(({ id }) => id));

      await press(chip("Order contains 10007 or Gift is Yes"));
      await page.locator("[role=dialog]:focus-within").waitFor();
      await press(button("Remove condition").last());
      await press(button("Apply"));
      await shows("/?number__icontains=10007", orders.slice(6, 7));
    });

    it("sorts by two columns, and hides and shows columns", async () => {
      const { page, shows, header, button, option, close } = await open("/");
      await press(header("Customer"));
      await press(header("Total"), "Shift");
      await press(header("Total"), "Shift");
      const sorted = where(({ customer }) => customer.name === "Kraków Bakery").sort(
        (a, b) => Number(b.total) - Number(a.total),
      );
      await page.getByRole("searchbox").fill("krakow bakery");
      await shows("/?search=krakow+bakery&sort=customer.name,-total", sorted);

      await press(button("Columns"));
      await pick(option("Status"));
      await pick(option("Note"));
      await close();
      const headers = await page.locator("th").allInnerTexts();
      expect([headers.includes("Status"), headers.at(-1)]).toEqual([false, "Note"]);
    });

    it("turns pages, sets their size, and follows cursors", async () => {
      const { page, shows, button, label, status } = await open("/");
      await press(button("Next page"));
      await shows("/?page=2", orders.slice(20, 40));
      await press(page.getByRole("link", { name: "Page 12" }));
      await shows("/?page=12", orders.slice(220));
      expect(await status()).toBe("221–240 of 240");
      await select(label("Rows per page"), "10");
      await shows("/?limit=10&page=23", orders.slice(220, 230));

      const feed = await open("/cursor");
      await press(feed.button("Next page"));
      await expect.poll(feed.keys, patiently).toEqual(orders.slice(20, 40).map(({ id }) => id));
      await press(feed.button("Previous page"));
      await expect.poll(feed.keys, patiently).toEqual(orders.slice(0, 20).map(({ id }) => id));
    });

    it("selects rows across pages, or all that match, until the filter changes", async () => {
      const { page, shows, button, label } = await open("/custom?status=open");
      const done = () => page.locator("#done").innerText();
      await press(label("Select SO-10007"));
      await press(button("Next page"));
      await press(label("Select SO-10036"));
      await press(button("Archive"));
      expect(await done()).toBe('["SO-10007","SO-10036"]');

      await press(label("Select all shown"));
      await page.getByText("11 selected").waitFor();
      await press(button(`Select all ${where((it) => it.status === "open", 240).length}`));
      await press(button("Archive"));
      expect(JSON.parse(await done())).toEqual({ filter: { status: { eq: "open" } } });

      await press(button("Clear filters"));
      await shows("/custom", orders.slice(0, 10));
      expect(await page.locator(":checked[type=checkbox], .lw-selection").count()).toBe(0);
    });

    it("opens a row, but not from a cell's own button, and follows a row's link", async () => {
      const { page, button } = await open("/custom");
      await press(button("SO-10002"));
      expect(await page.locator("#done").innerText()).toBe("open SO-10002");
      await press(button("Print").nth(2));
      expect(await page.locator("#done").innerText()).toBe("print SO-10003");

      const parts = await open("/parts");
      await press(parts.page.getByRole("link", { name: "SO-10003" }));
      await expect.poll(parts.address).toBe("/parts#SO-10003");
    });

    it("downloads the matching rows, in their order and without the page", async () => {
      const { page } = await open("/custom?status=open&sort=-total&page=2");
      const download = page.waitForEvent("download");
      await press(page.getByRole("link", { name: "Export" }));
      expect(decodeURIComponent((await download).url())).toMatch(
        /\/orders\.csv\?org=1&status=open&sort=-total&~columns=number,customer.name,status,total,print$/,
      );
    });

    it("tries again after a failure, and clears a filter that matches nothing", async () => {
      const { page, shows, button } = await open("/?network=down&search=atlantis");
      await page.getByRole("alert").getByText("The server did not answer.").waitFor();
      await page.evaluate('network.mode = "up"');
      await press(button("Try again"));
      await press(button("Clear filters"));
      await shows("/?network=down", orders.slice(0, 20));
    });
  });
});
