import type { AnyList } from "@listwise/core";
import { mostFlights } from "../data.js";
import type { BindLog } from "../estimates/log.js";
import { exactLog, firstSecond, seconds } from "../estimates/log.js";
import { progress } from "../progress.js";
import { median, race } from "../race.js";
import type { Result, Setting } from "./measure.js";
import { ratioOf, rounded } from "./measure.js";

const estimatedLog = exactLog.extend({ estimate: true });
const summaries = {
  facets: ["level", "service", "region"],
  groups: [{ path: "at", every: "day" }],
};

/** A first load of rows, total, three facets and a day chart, from a sample and counted exactly. `--rows` scales the tables down. */
export async function measureEstimates({
  engine,
  rows,
  ...pace
}: Omit<Setting, "trueOrder">): Promise<Result[]> {
  const size =
    Math.round(((engine.name === "Postgres" ? 100e6 : 20e6) * rows) / mostFlights / 10) * 10;
  progress(`${engine.name}: loading ${size.toLocaleString("en")} log lines`);
  const [tenth, whole] = [await engine.openLog(size / 10), await engine.openLog(size)];
  const load = (bind: BindLog, list: AnyList, filter = {}) => {
    const read = bind(list);
    return async () => Object(await read({ ...summaries, filter }));
  };
  const rowsOf = (read: ReturnType<typeof load>) => ({ run: async () => (await read()).items });
  const time = async (read: () => Promise<unknown>) => {
    const start = performance.now();
    await read();
    return performance.now() - start;
  };

  // A list's sample depends on its contract, so each of these reads rows that the engine's own cache may lack.
  const fresh: number[] = [];
  for (let run = 0; run < 5; run++) {
    fresh.push(
      await time(
        load(whole, estimatedLog.extend({ limits: { urlLength: 1e5 + (Date.now() % 1e5) } })),
      ),
    );
  }

  const ours = load(whole, estimatedLog);
  const small = load(tenth, estimatedLog);
  const ids = (await small()).items.map(({ id }: { id: number }) => id);
  const warm = await race(
    { whole: rowsOf(ours), tenth: { ...rowsOf(small), ids } },
    { seconds: pace.seconds * 5 },
  );
  const memory = process.memoryUsage().rss / 2 ** 20;
  const exact = await time(load(whole, exactLog));
  const filter = { level: "info", region: { lt: 3 } };
  const [filtered, truth] = [
    await load(whole, estimatedLog, filter)(),
    await whole(exactLog)({ filter }),
  ];
  const errorOf = (
    { total, totalMargin }: { total: number; totalMargin: number },
    count: number,
  ) => ({
    value: (100 * Math.abs(total - count)) / count,
    target: { atMost: 2 },
    detail: `margin ${rounded((100 * totalMargin) / count)}`,
  });

  async function fallBack(name: string, bind: BindLog, rare: object): Promise<Result> {
    const [withOption, without] = [load(bind, estimatedLog, rare), load(bind, exactLog, rare)];
    if ((await withOption()).totalMargin) throw new Error(`${name} was estimated.`);
    const times = await race({ without: rowsOf(without), withOption: rowsOf(withOption) }, pace);
    const allowed = Math.max(1.2 * times.without, times.without + 30);
    const { detail } = ratioOf(times.withOption, times.without);
    return {
      measure: `${name} / the more of 1.2 times and 30 ms above no option`,
      value: times.withOption / allowed,
      target: { atMost: 1 },
      ...(detail && { detail }),
    };
  }

  const lastHour = {
    at: {
      gte: new Date((firstSecond + seconds - 3_600) * 1000),
      lt: new Date((firstSecond + seconds) * 1000),
    },
  };
  return [
    { measure: "Estimated first load, warm, in ms", value: warm.whole, target: { atMost: 100 } },
    { measure: "The same with a sample that has not been read before", value: median(fresh) },
    {
      measure: "Exact / estimated",
      target: engine.name === "Postgres" ? { atLeast: 200 } : undefined,
      ...ratioOf(exact, warm.whole),
    },
    {
      measure: "Estimated / on a tenth of the rows",
      target: { atMost: 2 },
      ...ratioOf(warm.whole, warm.tenth),
    },
    { measure: "Error of the total, in %", ...errorOf(await ours(), size) },
    {
      measure: "The same under a filter that keeps a ninth",
      ...errorOf(filtered, Object(truth).total),
    },
    { measure: "Memory of the Node process, in MB", value: memory },
    await fallBack("The last hour, by its index", whole, lastHour),
    await fallBack("A rare value without an index, on a tenth", tenth, { duration: { lt: 20 } }),
  ];
}
