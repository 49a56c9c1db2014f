import type { AnyList } from "@listwise/core";
import { listQuery } from "@listwise/core";
import { mongoSource, suggestIndexes } from "@listwise/mongo";
import type { Db } from "mongodb";
import type { BindLog } from "./log.js";
import { exactLog, firstSecond, levelShares, levels, nameLog, seconds } from "./log.js";

export async function openMongoLog(db: Db, rows: number): Promise<BindLog> {
  const name = nameLog(rows);
  const collection = db.collection(name);
  const sourceOf = (list: AnyList) =>
    mongoSource(list as typeof exactLog, name, { paths: { id: "_id" } });

  if ((await collection.estimatedDocumentCount()) !== rows) {
    const random = { $rand: {} };
    const toWhole = (...factors: unknown[]) => ({ $toInt: { $multiply: factors } });
    const below = levelShares.map((share) => ({ $cond: [{ $lt: ["$$share", share] }, 0, 1] }));
    const document = {
      _id: "$n",
      at: {
        $add: [
          new Date(firstSecond * 1000),
          { $multiply: [toWhole({ $subtract: ["$n", 1] }, seconds / rows), 1000] },
        ],
      },
      level: {
        $let: {
          vars: { share: toWhole(random, 100) },
          in: { $arrayElemAt: [levels, { $add: below }] },
        },
      },
      service: toWhole(random, random, 20),
      region: toWhole(random, 6),
      duration: toWhole(random, 100_000),
    };
    const numbers = [
      { $documents: [{ n: { $range: [1, rows + 1, 1000] } }] },
      { $unwind: "$n" },
      { $project: { n: { $range: ["$n", { $min: [{ $add: ["$n", 1000] }, rows + 1] }] } } },
      { $unwind: "$n" },
    ];
    await db.aggregate([...numbers, { $replaceWith: document }, { $out: name }]).toArray();
    await collection.createIndexes(suggestIndexes(sourceOf(exactLog)).map(({ key }) => ({ key })));
  }

  return (list) => {
    const source = sourceOf(list);
    return (input) => listQuery(source, input).page(db);
  };
}
