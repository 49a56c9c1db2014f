import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { startMongo } from "@listwise/conformance/servers";
import { describe, expect, it, onTestFinished } from "vitest";
import { emptyProject, locked, lockedAs, tarball } from "./project.js";

const program = `
import { decimal, defineList, field, listQuery, objectId } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import mongoose from "mongoose";

await mongoose.connect(String(process.argv[2]));
const Order = mongoose.model("Order", new mongoose.Schema({ price: mongoose.Schema.Types.Decimal128 }));
for (const price of ["2.5", "1.5", "0.5"]) await new Order({ price }).save();

const fields = { id: objectId(), price: field(decimal(), { filter: true, sort: true }) };
const list = defineList({ fields, key: "id", pagination: "cursor", defaultSort: ["price"] });
const source = mongoSource(list, Order.collection.name, { paths: { id: "_id" } });

const session = await mongoose.startSession();
const input = { filter: { price: { gt: "1" } }, limit: 1 };
const { nextCursor } = await listQuery(source, input).page(mongoose.connection.db);
const second = listQuery(source, { ...input, cursor: nextCursor }).pluck("price");
console.log((await second.page(mongoose.connection.db, { session })).items.join());
await session.endSession();
await mongoose.disconnect();
`;

describe.each([
  ["Mongoose 8 beside driver 7", [lockedAs("mongoose-8"), locked("mongodb")]],
  ["Mongoose 9 beside driver 6", [lockedAs("mongoose"), "mongodb@6.13.0"]],
])("%s", (_, specs) => {
  const project = emptyProject();

  it("compiles without a cast, and reads page two", async () => {
    const others = ["zod", "typescript", "@types/node"].map(locked);
    await project.install(...["core", "mongo"].map(tarball), ...specs, ...others);
    expect(existsSync(join(project.folder, "node_modules/mongoose/node_modules/bson"))).toBe(true);
    project.write("main.ts", program);
    const flags = ["--strict", "--skipLibCheck", "--module", "nodenext", "--types", "node"];
    await project.run(process.execPath, "node_modules/typescript/bin/tsc", ...flags, "main.ts");

    const data = join(project.folder, "data");
    mkdirSync(data);
    const server = await startMongo(data);
    if (!server) throw new Error("Put mongod on the PATH.");
    onTestFinished(server.stop);
    expect(await project.run(process.execPath, "main.js", server.url)).toBe("2.5\n");
  });
});
