import { mongoSource, suggestIndexes } from "@listwise/mongo";
import { type Document, MongoClient } from "mongodb";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { eventScreen, hallScreen, halls, screenPlanSuite, twinScreen } from "./screen-suite.js";
import { combinedSorts, eventFeed, events, type Planner, planSuite } from "./suite.js";

const bind = (list: unknown) =>
  mongoSource(list as typeof eventFeed, "events", { paths: { id: "_id" } });

async function openPlanner(isScoped: boolean): Promise<Planner> {
  const { url, drop } = await throwawayMongo();
  const client = await MongoClient.connect(url, { monitorCommands: true });
  const db = client.db();
  await db
    .collection<{ _id: number }>("events")
    .insertMany(events.map(({ id, ...rest }) => ({ _id: id, ...rest })));
  const options = { sorts: combinedSorts, scope: isScoped ? ["org"] : [] };
  for (const { collection, key } of suggestIndexes(bind(eventFeed), options)) {
    await db.collection(collection).createIndex(key);
  }
  // The profiler, unlike `explain`, shows what really ran, with a plan from the cache too.
  await db.command({ profile: 2 });
  const profile = db.collection("system.profile");
  const sent: Document[] = [];
  client.on("commandStarted", ({ command }) => sent.push(command));
  return {
    db,
    bind,
    ofOrg: (org) => ({ org }),
    among: (ids) => ({ _id: { $in: ids } }),
    async addHalls() {
      await db
        .collection<{ _id: number }>("halls")
        .insertMany(halls.map(({ id, name }) => ({ _id: id, name })));
      const paths = { id: "_id" } as const;
      const sources = {
        events: mongoSource(eventScreen, "events", {
          paths,
          relations: { hall: { from: "halls", localField: "size", foreignField: "_id" } },
        }),
        twins: mongoSource(twinScreen, "events", {
          paths,
          relations: { twin: { from: "events", localField: "_id", foreignField: "_id" } },
        }),
        halls: mongoSource(hallScreen, "halls", {
          paths,
          relations: { events: { from: "events", localField: "_id", foreignField: "size", paths } },
        }),
      };
      for (const { collection, key } of suggestIndexes(sources.events))
        await db.collection(collection).createIndex(key);
      return sources;
    },
    async examined(work) {
      sent.length = 0;
      await work();
      const latest = { sort: { $natural: -1 }, limit: sent.length } as const;
      const entries = await profile.find({ ns: `${db.databaseName}.events` }, latest).toArray();
      return entries.reduce((sum, it) => sum + Math.max(it.keysExamined, it.docsExamined), 0);
    },
    close: () => client.close().then(drop),
  };
}

describeOn("MongoDB", () => {
  planSuite(openPlanner);
  screenPlanSuite(openPlanner);
});
