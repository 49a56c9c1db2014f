import { describeOn } from "@listwise/conformance/engines";
import { ListView } from "@listwise/ui";
import { fireEvent, screen, waitFor } from "@testing-library/react";
import type { ComponentType } from "react";
import { expect, it } from "vitest";
import type { Examples } from "./extract-examples.js";
import { showScreen } from "./show-screen.js";

/** Runs the examples of the components, the controls and the fetchers. */
export function screenExamples({ example }: Examples): void {
  const show = (Screen: ComponentType) => showScreen(example, Screen);

  describeOn("PGlite", () => {
    it.each([
      ["user-screen.tsx", "UserScreen", /Company name.*c@example.com.*1–3 of 3/],
      ["custom-screen.tsx", "CustomScreen", /Employera@example.comBoltc@example.comAcme1–2 of 2/],
      ["arranged-screen.tsx", "ArrangedScreen", /EmailStatusc@example.comActive.*1–3 of 3/],
      ["german-screen.tsx", "GermanScreen", /Spalten.*E-Mail.*Firma.*Gesperrt.*1–3 von 3/],
    ])("shows the users in %s", async (file, name, text) => {
      await show((await example(file))[name]);
      await waitFor(() => expect(document.body.textContent).toMatch(text));
    });

    it("filters by an editor of the app's own", async () => {
      await show((await example("own-filter.tsx")).OwnFilter);
      fireEvent.click(screen.getAllByRole("button", { name: "Email" })[0] as Element);
      fireEvent.click(await screen.findByText("Partners"));
      expect(await screen.findByText("No results")).toBeTruthy();
    });

    it("gives ListView its rows and facets through the classic client", async () => {
      const { classic: api } = await example("classic-users.tsx");
      const { client, queryClient } = await example("client.ts");
      const { userList } = await example("contract.ts");
      await show(() => (
        <api.Provider client={client} queryClient={queryClient}>
          <ListView fetcher={api.users} list={userList} />
        </api.Provider>
      ));
      await screen.findByText("1–3 of 3");
      fireEvent.click(screen.getByRole("button", { name: "Status" }));
      fireEvent.click(await screen.findByRole("option", { name: /Active\s*2/ }));
      expect(await screen.findByText("1–2 of 2")).toBeTruthy();
    });

    it("shows the total after the rows", async () => {
      await show((await example("deferred-users.tsx")).DeferredUsers);
      expect(await screen.findByText("3 in all")).toBeTruthy();
    });

    it.each([
      ["use-rest-users.ts", "useRestUsers"],
      ["use-direct-users.ts", "useDirectUsers"],
    ])("fetches the users in %s", async (file, name) => {
      const useUsers = (await example(file))[name];
      await show(() => <p>{useUsers("token").length} users</p>);
      expect(await screen.findByText("3 users")).toBeTruthy();
    });

    it("filters by the example's controls", async () => {
      await show((await example("user-filters.tsx")).UserFilters);
      fireEvent.click(screen.getByLabelText("Active"));
      fireEvent.change(screen.getByLabelText("Email"), { target: { value: "C@ex" } });
      expect(await screen.findByText("c@example.com")).toBeTruthy();
      await waitFor(() => expect(location.search).toBe("?email__icontains=C@ex&status__in=active"));
    });
  });
}
