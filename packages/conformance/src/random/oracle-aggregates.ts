import { mapValues } from "../world/schema.js";
import type { Entry } from "../world/world.js";
import type { RelationSpec, Specs } from "./contracts.js";
import { valuesAt } from "./oracle.js";
import { satisfies } from "./oracle-filter.js";
import { fieldAt, statsOf } from "./oracle-summaries.js";

// The aggregates that the documented rules give. It shares no code with Listwise.

/** A row that has its aggregates as values, and so have its related rows. */
export function withAggregates(row: Entry, specs: Specs, timeZone: string): Entry {
  const walked = mapValues(specs, (spec, name) => {
    if (spec.kind === "field" || row[name] === null) return row[name];
    const each = (related: unknown) => withAggregates(related as Entry, spec.fields, timeZone);
    return spec.kind === "many" ? (row[name] as Entry[]).map(each) : each(row[name]);
  });
  return mapValues(specs, (spec, name) => {
    if (spec.kind !== "field" || !spec.aggregate) return walked[name];
    const { take, rows, value, where } = spec.aggregate;
    const inner = rows
      .split(".")
      .reduce((outer, step) => (outer[step] as RelationSpec).fields, specs);
    const reached = (valuesAt(walked, rows).filter(Boolean) as Entry[]).filter((it) =>
      satisfies(it, where, { specs: inner, timeZone }),
    );
    if (!value) return reached.length;
    const { type } = fieldAt({ fields: inner }, value);
    return Object(
      statsOf(
        reached.flatMap((it) => valuesAt(it, value)),
        type,
        Number,
      ),
    )[take];
  });
}
