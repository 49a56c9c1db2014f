// A backend that someone else could write: it imports only public API, and still has loose lists,
// defaults, checked values and index suggestions. It keeps flat documents in an array.

import type { AnyList, Source } from "@listwise/core";
import {
  bindLooseColumns,
  bindLoosePaths,
  type Condition,
  createConverter,
  defineSource,
  findDefault,
  invalidCursorError,
  type Query,
  readOrderPath,
  type Structure,
} from "@listwise/core/backend";
import * as z from "zod";
import { type RecordTypes, recordSource, type StoredRecord } from "../released/outside-backend.js";

/** Reads each stored value as its field's type, and gives a missing one the field's default. */
function readDeclared(document: StoredRecord, { roots }: Structure): StoredRecord {
  const fields = roots.flatMap((node) => (node.kind === "field" && !node.untyped ? node : []));
  return Object.fromEntries(
    fields.map((field) => {
      const stored = document[field.path];
      return [field.path, stored == null ? findDefault(field)?.() : createConverter(field)(stored)];
    }),
  );
}

/** Everything that is not declared compares as text, and sorts as that text behind a "$". */
function readUndeclared(document: StoredRecord, { orderBy }: Partial<Query>, declared: object) {
  const rest = Object.entries(document).filter(([path]) => !(path in declared));
  const sorted = (orderBy ?? []).flatMap(({ path }) => {
    const stored = readOrderPath(path);
    return stored ? [[path, `$${document[stored]}`]] : [];
  });
  const asText = rest.map(([path, value]) => [path, `${value}`]);
  return Object.fromEntries([...asText, ...sorted, ["*", Object.fromEntries(rest)]]);
}

function checkSeek(condition: Condition): void {
  if ("conditions" in condition) condition.conditions.forEach(checkSeek);
  else if ("condition" in condition) checkSeek(condition.condition);
  else if (
    readOrderPath(condition.path) &&
    "value" in condition &&
    `${condition.value}`[0] !== "$"
  ) {
    throw invalidCursorError();
  }
}

export function documentSource<TList extends AnyList>(list: TList): Source<TList, RecordTypes> {
  const open = bindLoosePaths(list, { key: ["id"], isOpen: (path) => path !== "secret" });
  return defineSource(open as TList, (structure) => {
    const { backend } = recordSource(open);
    const read = (documents: StoredRecord[], query: Partial<Query>) =>
      documents.map(({ secret, ...document }) => {
        const declared = readDeclared(document, structure);
        return { ...readUndeclared(document, query, declared), ...declared };
      });
    return {
      compile: backend.compile,
      async rows(query, run) {
        checkSeek(query.where);
        return backend.rows(query, { ...run, db: read(run.db, query) });
      },
      count: (query, run) => backend.count(query, { ...run, db: read(run.db, {}) }),
      facet: (query, run) => backend.facet(query, { ...run, db: read(run.db, {}) }),
    };
  });
}

/** The same store with a fixed set of columns. */
export function tableSource<TList extends AnyList>(list: TList): Source<TList, RecordTypes> {
  const size = { kind: "field", schema: z.int(), options: { filter: true, sort: true } } as const;
  const strict = bindLooseColumns(list, () => ({ key: ["id"], fields: { id: z.int(), size } }));
  return recordSource(strict as TList);
}
