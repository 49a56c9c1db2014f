import { ListContractError } from "@listwise/core";
import type { Condition, Row, Run, Structure, Writer } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import type { Document } from "mongodb";
import type { Bindings } from "../binding/bound.js";
import { type Commands, driverOptions } from "../commands.js";
import type { MongoTypes } from "../mongo-types.js";
import { compileFilter } from "../pipelines/compile-filter.js";
import { holdWithin, resolveWithin } from "./within.js";
import { entriesToAdd, entriesToSet, nested } from "./written-values.js";

export function createWriter(
  collection: string,
  { roots }: Structure,
  { boundFor, unscoped, prepare }: Bindings & Pick<Commands, "prepare">,
): Writer<MongoTypes> {
  function compileWriteFilter(where: Condition, { scopes }: Run<MongoTypes>): Document {
    const { stored, derived } = compileFilter(where, scopes, boundFor({ where }));
    if (derived.stages.length === 0) return stored.filter;
    throw new ListContractError(`Cannot write to "${collection}" by a key that is computed.`);
  }

  function toEntries(values: Row, run: Run<MongoTypes>, isNew: boolean) {
    const fixed = resolveWithin(run.within, unscoped);
    const target = { roots, bound: unscoped, fixed: fixed.map(({ path }) => path) };
    return holdWithin((isNew ? entriesToAdd : entriesToSet)(values, target), fixed, { isNew });
  }

  function assertHidesNothing(name: string, { relatedScopes }: Run<MongoTypes>): void {
    const hiding = [...boundFor({}, { relatedScopes }).locations.values()].find(
      ({ node, scope }) => scope && reaches([node.path], name),
    );
    if (!hiding) return;
    throw new ListContractError(
      `Cannot update "${name}": that would overwrite what the scope of "${hiding.node.path}" hides. ` +
        "Update it through a source without that scope.",
    );
  }

  return {
    scopeWithin: (values) =>
      Object.fromEntries(resolveWithin(values, unscoped).map(({ path, test }) => [path, test])),

    async add(values, run) {
      const { collation, ...options } = writeOptions(run);
      const [target, document] = await prepare(nested(toEntries(values, run, true)), run);
      const { insertedId } = await target.insertOne(document, options);
      return readBack(insertedId, run);
    },

    async update({ where, changes }, run) {
      // Unlike the operator, the stage can set a path inside a subdocument that is null.
      const literals = toEntries(changes, run, false).map(([path, $literal]) => [
        path,
        { $literal },
      ]);
      for (const name of Object.keys(changes)) assertHidesNothing(name, run);
      const update = { filter: compileWriteFilter(where, run), $set: Object.fromEntries(literals) };
      const [target, { filter, $set }] = await prepare(update, run);
      const document = await target.findOneAndUpdate(filter, [{ $set }], {
        ...writeOptions(run),
        projection: { _id: 1 },
      });
      return document ? readBack(document._id, run) : undefined;
    },

    async delete(where, run) {
      const [target, filter] = await prepare(compileWriteFilter(where, run), run);
      const result = await target.deleteOne(filter, writeOptions(run));
      return result.deletedCount > 0;
    },
  };
}

function writeOptions(run: Run<MongoTypes>) {
  const { signal, readPreference, ...rest } = driverOptions(run);
  return rest;
}

/** From the primary, which is sure to have it. A collation could find another `_id` as well. */
function readBack(id: unknown, run: Run<MongoTypes>): Run<MongoTypes> {
  const { collation, ...options } = writeOptions(run);
  return {
    ...run,
    scopes: [{ _id: { $eq: id } }],
    options: { ...options, readPreference: "primary" },
  };
}
