import { listQuery } from "@listwise/core";
import { type Pace, race } from "../race.js";
import { groupScreen, startOfDay } from "../screens/contract.js";
import type { ScreenLayout } from "../screens/layout.js";
import { type Result, ratioOf, type Setting } from "./measure.js";
import { onEachLayout } from "./screens.js";

interface Group {
  readonly value: unknown;
  readonly label?: string;
  readonly count: number;
  readonly stats?: { readonly distance: { readonly sum: number } };
  readonly split?: readonly Group[];
}

/** A day chart with a split, and the top ten by a sum through a relation, each against an expert's query. */
export function measureGroups(setting: Setting): Promise<Result[]> {
  return onEachLayout([againstExpert], setting);
}

async function* againstExpert(layout: ScreenLayout, pace: Pace): AsyncGenerator<Result> {
  const { db, byHand } = layout;
  await layout.createIndexes(groupScreen);
  const source = layout.bindFlights(groupScreen, "all");
  async function read(request: { path: string; [option: string]: unknown }): Promise<Group[]> {
    const page = await listQuery(source, { groups: [request], "~rows": false } as object).page(db);
    return Object(page).groups[request.path];
  }
  async function compare(
    name: string,
    ours: () => Promise<object[]>,
    expert: () => Promise<object[]>,
  ): Promise<Result> {
    const times = await race({ ours: { run: ours }, expert: { run: expert } }, pace);
    return {
      measure: `${name} / expert`,
      target: { atMost: 1.2 },
      ...ratioOf(times.ours, times.expert),
    };
  }

  const toCell = (start: unknown, status: unknown, count: number) => ({
    cell: `${Number(start)} ${status}`,
    count,
  });
  const inOrder = (cells: { cell: string; count: number }[]) =>
    cells.filter(({ count }) => count > 0).sort((a, b) => (a.cell < b.cell ? -1 : 1));
  yield await compare(
    "A day chart with a split",
    async () => {
      const days = await read({ path: "date", every: "day", split: "status" });
      return inOrder(
        days.flatMap(({ value, split = [] }) =>
          split.map((it) => toCell(value, it.value, it.count)),
        ),
      );
    },
    async () =>
      inOrder(
        (await byHand.countByDay()).map((it) => toCell(startOfDay(it.day), it.status, it.count)),
      ),
  );
  yield await compare(
    "The top ten by a sum",
    async () => {
      const top = await read({
        path: "origin.code",
        stats: ["distance"],
        sort: "-distance.sum",
        limit: 10,
      });
      return top.map(({ stats, ...group }) => ({ ...group, sum: stats?.distance.sum }));
    },
    () => byHand.findTopOrigins(),
  );
}
