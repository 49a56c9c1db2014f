import { find } from "mongo-cursor-pagination";
import { MongoClient } from "mongodb";
import { pageSize } from "../engines/engine.js";
import { projection } from "../engines/mongo.js";
import { race } from "../race.js";
import { tableNames } from "../tables.js";
import { type Result, ratioOf, type Setting, worstOf } from "./measure.js";
import { pagesAt } from "./pages-at.js";

/** A page 90% of the way in: the worse of two sorts that the other library can do, by one field. */
export async function measureMongoCursorPagination(setting: Setting): Promise<Result[]> {
  const client = await MongoClient.connect(setting.engine.url);
  const collection = client.db().collection(tableNames.all);
  const ratios = [];
  try {
    for (const paginatedField of ["date", "status"] as const) {
      const { next, offset } = await pagesAt(setting, { sort: [`-${paginatedField}`], depth: 0.9 });
      const order = setting.trueOrder([`-${paginatedField}`], setting.rows);
      const neighbours = { _id: { $in: [...order.subarray(offset - 1, offset + 1)] } };
      const before = await find(collection, { paginatedField, query: neighbours, limit: 1 });
      const reading = (options: object) => ({
        run: async () =>
          (
            await find(collection, {
              paginatedField,
              limit: pageSize,
              next: before.next,
              ...options,
            })
          ).results,
      });
      const contenders = {
        listwise: next,
        whole: reading({}),
        named: reading({ fields: projection }),
      };
      const times = await race(contenders, { seconds: setting.seconds * 15 });
      ratios.push({
        whole: ratioOf(times.listwise, times.whole),
        named: ratioOf(times.listwise, times.named),
      });
    }
    const [measure, target] = ["Deep page / mongo-cursor-pagination", { atMost: 1 }];
    return [
      { measure, target, ...worstOf(ratios.map(({ whole }) => whole)) },
      {
        measure: `${measure} with \`fields\``,
        target,
        ...worstOf(ratios.map(({ named }) => named)),
      },
    ];
  } finally {
    await client.close();
  }
}
