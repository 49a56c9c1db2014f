import type { AnyList, Source } from "@listwise/core";
import {
  bindLoosePaths,
  type CustomFilters,
  conditionPaths,
  defineSource,
} from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import type { Unless } from "@listwise/core/internal/data";
import { checkOwnRank, checkTimeout } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { bindPaths } from "./binding/bind-paths.js";
import type { BoundFor } from "./binding/bound.js";
import type { UnknownNames, Values } from "./binding/infer-binding.js";
import type { DocumentBinding } from "./binding/options.js";
import { withComputed } from "./computed/with-computed.js";
import { closedPaths, isOpen, withLoosePaths } from "./loose/open-paths.js";
import { createBackend } from "./mongo-backend.js";
import type { MongoTypes } from "./mongo-types.js";

/**
 * Binds a contract to a MongoDB collection. Call it once, at start-up: a wrong binding throws.
 *
 * @example
 * const userSource = mongoSource(userList, "users", { paths: { id: "_id" } });
 */
export function mongoSource<
  TList extends AnyList,
  const TPaths extends DocumentBinding<TList["~fields"]>["paths"] = undefined,
  const TRelations extends DocumentBinding<TList["~fields"]>["relations"] = undefined,
  TFiltered extends PropertyKey = never,
>(
  list: TList,
  collection: Unless<
    UnknownNames<TList["~fields"], { paths: TPaths; relations: TRelations }>,
    string
  >,
  binding?: {
    /**
     * The path of each field or embedded relation that has a different name, as in `{ id: "_id" }`,
     * or the aggregation expression that computes a field.
     */
    readonly paths?: TPaths;
    /** A relation is embedded unless it is given `from`, `localField` and `foreignField`. `where` scopes it. */
    readonly relations?: TRelations;
    /** A filter document for each hidden field that is not stored. */
    readonly filters?: NoInfer<CustomFilters<TList["~fields"], Document>> &
      Record<TFiltered, unknown>;
    /** Replaces the built-in search, as with `{ $text: { $search: text } }`. */
    readonly search?: (text: string) => Document;
    /** Replaces the built-in rank of a list with `rank: true` by an expression, such as `{ $meta: "textScore" }`. */
    readonly rank?: (text: string) => Document;
    /** The most milliseconds that a page, a count or one batch of a walk may take, unless its run says otherwise. */
    readonly timeoutMs?: number | undefined;
  },
): Source<
  TList,
  MongoTypes<
    Values<Omit<TList["~fields"], TFiltered | "*">, { paths: TPaths; relations: TRelations }>,
    TPaths
  >
>;
export function mongoSource(
  list: AnyList,
  collection: string,
  binding?: object,
): Source<AnyList, MongoTypes> {
  assertKnownKeys(
    binding,
    ["paths", "relations", "filters", "search", "rank", "timeoutMs"],
    "mongoSource",
  );
  checkOwnRank(list["~model"], Object(binding).rank);
  // A scope moves an embedded `one` to another path, which must not open the one where it is stored.
  const unscoped = bindPaths(list["~model"], binding);
  const shared = bindPaths(list["~model"], binding, []);
  const closed = closedPaths(list["~model"], unscoped);
  const idField = [...unscoped.locations.values()].find(
    ({ node, path }) => path === "_id" && node.within === null,
  );
  const open = bindLoosePaths(list, {
    key: [idField?.node.path ?? "_id"],
    isOpen: (path) => isOpen(path, closed),
  });
  const boundFor: BoundFor = ({ where, select = [], orderBy = [] }, run = {}) => {
    const { relatedScopes: related = [], "~computed": computed = [] } = run;
    const scoped = related.length > 0 ? bindPaths(list["~model"], binding, related) : shared;
    const bound = withComputed(scoped, computed, Object(binding).rank);
    if (open === list) return bound;
    const sorted = orderBy.map(({ path }) => path);
    return withLoosePaths(bound, [...(where ? conditionPaths(where) : []), ...select, ...sorted], {
      closed,
      key: open["~model"].key,
    });
  };
  return defineSource(open, (structure) =>
    createBackend(collection, structure, {
      boundFor,
      unscoped,
      search: Object(binding).search,
      timeoutMs: checkTimeout(Object(binding).timeoutMs),
    }),
  );
}
