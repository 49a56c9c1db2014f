import { openMongo } from "./backends/mongo.js";
import { openPg } from "./backends/postgres.js";
import { describeOn } from "./engines/index.js";
import { conform, exampleParts } from "./suites/conform.js";

describeOn("the oldest Postgres", (engine) => conform(() => openPg(engine), exampleParts));

describeOn("the oldest MongoDB", (engine) => {
  // Embedded documents need a way round a fault of this release.
  conform(() => openMongo("referenced", engine), exampleParts);
  conform(() => openMongo("embedded", engine), ["to-many relations and derived fields"]);
});
