import { failInDatabase } from "../backend/database-errors.js";
import type { Source } from "../backend/legacy.js";
import { checkRelatedScope } from "../backend/related-scopes.js";
import type { BackendTypes, Run, WritableTypes, Writer } from "../backend/source.js";
import { and, type Condition } from "../backend/tree.js";
import type { AnyList } from "../contract/any-list.js";
import { ListContractError } from "../contract/contract-error.js";
import { throwIfAborted } from "../data/abort.js";
import { isPlainObject, type PlainObject, presentKeys } from "../data/plain-object.js";
import { planList } from "../request/plan-list.js";
import { createBuilder, type Methods } from "../run/builder.js";
import { Reader } from "../run/reader.js";
import { createItemMapper } from "../run/to-item.js";
import { type KeyMatch, planKeyMatch } from "./key-match.js";
import type { Repository } from "./repository-type.js";
import { narrowWithin } from "./within.js";

type AnySource = Source<AnyList, BackendTypes>;

export function createRepository(
  source: AnySource,
  run: Run<BackendTypes>,
): Methods<Repository<AnyList, WritableTypes>> {
  const { scopes, relatedScopes = [], db, options } = run;
  const lookup = (key: unknown) => planKeyMatch(key, source.list["~model"]);
  const find = async ({ where }: KeyMatch) =>
    where ? readItem(readerAt(source, where, run)) : null;
  const count = async ({ where }: KeyMatch, limit: number) =>
    where ? readerAt(source, where, run).count(limit) : 0;

  async function get(key: unknown) {
    const wanted = lookup(key);
    return orNotFound(await find(wanted), wanted);
  }

  async function oneRow(wanted: KeyMatch): Promise<Condition> {
    if (wanted.mayMatchSeveral && (await count(wanted, 2)) > 1) {
      throw new Error("The key matches several rows, so none of them is changed.");
    }
    return orNotFound(wanted.where, wanted);
  }

  return {
    where: (scope: unknown) => createRepository(source, { ...run, scopes: [...scopes, scope] }),
    within: (values: unknown) =>
      createRepository(source, narrowWithin(run, values, source.backend.writer)),
    whereRelated(path: string, scope: unknown) {
      const added = checkRelatedScope(source, { path, scope });
      return createRepository(source, { ...run, relatedScopes: [...relatedScopes, added] });
    },
    query: (input: unknown) =>
      createBuilder(source, input, { scopes, relatedScopes, connection: { db, options } }),
    get,
    getOrNull: async (key: unknown) => find(lookup(key)),
    exists: async (key: unknown) => (await count(lookup(key), 1)) > 0,
    add: async (values: unknown) =>
      readWritten(
        source,
        await requireWriter(source, run).add(present(values), run).catch(failInDatabase),
      ),
    async update(key: unknown, given: unknown) {
      const [wanted, changes] = [lookup(key), present(given)];
      if (Object.keys(changes).length === 0) return get(key);
      const where = await oneRow(wanted);
      const written = await requireWriter(source, run)
        .update({ where, changes }, run)
        .catch(failInDatabase);
      return readWritten(source, orNotFound(written, wanted));
    },
    async delete(key: unknown) {
      const wanted = lookup(key);
      const where = await oneRow(wanted);
      orNotFound(await requireWriter(source, run).delete(where, run).catch(failInDatabase), wanted);
    },
  };
}

function orNotFound<TFound>(found: TFound | null | undefined | false, wanted: KeyMatch): TFound {
  if (found) return found;
  throw wanted.notFound();
}

function requireWriter(
  { backend }: AnySource,
  { options }: Run<BackendTypes>,
): Writer<BackendTypes> {
  throwIfAborted(options);
  if (!backend.writer) throw new ListContractError("This source cannot be written to.");
  return backend.writer;
}

function present(values: unknown): PlainObject {
  if (!isPlainObject(values)) throw new TypeError("The values to write must be a plain object.");
  return Object.fromEntries(presentKeys(values).map((name) => [name, values[name]]));
}

function readerAt(source: AnySource, where: Condition, run: Run<BackendTypes>): Reader {
  const plan = planList({ filter: {}, sort: [], limit: 1 }, source.list["~model"], {
    now: Date.now(),
  });
  return new Reader({ ...plan, where }, source.backend, run);
}

async function readItem(reader: Reader): Promise<PlainObject | null> {
  const { plan } = reader;
  const [row] = (await reader.rows({ ...plan.page, withPositions: false })).rows;
  return row ? createItemMapper(plan.returned)(row) : null;
}

/** The write has happened, so an abort or a time limit must no longer make it look as if it had not. */
async function readWritten(source: AnySource, written: Run<BackendTypes>): Promise<PlainObject> {
  const options = { ...written.options, signal: undefined, timeoutMs: Number.POSITIVE_INFINITY };
  const run = { ...written, options };
  const item = await readItem(readerAt(source, and([]), run));
  if (item) return item;
  throw new Error("The row was written, but could not be read back.");
}
