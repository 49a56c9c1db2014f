import type { Condition } from "../../backend/tree.js";
import { fieldAt, isMultiValued } from "../../contract/nodes.js";
import { toJson } from "../../data/to-json.js";
import type { SummaryContext } from "../part.js";
import { withoutField } from "./without-field.js";

/** Facets that can be counted together, since their conditions agree. */
export interface Pass {
  readonly where: Condition;
  readonly paths: string[];
  /** False if a row can have several values of the one facet. The counts then add up to no total. */
  readonly countsRows: boolean;
  /** Whether its condition is the page's own. */
  readonly isOfPage: boolean;
}

/** Each further facet multiplies the groups. */
const mostInPass = 4;

/** Each facet is counted under the filter without that field's own conditions. */
export function planPasses(
  facets: readonly string[],
  { model, filter, planWhere }: Pick<SummaryContext, "model" | "filter" | "planWhere">,
): Pass[] {
  const ofPage = toJson(planWhere(filter));
  const passes: Pass[] = [];
  const open = new Map<string, Pass>();
  for (const path of facets) {
    const where = planWhere(withoutField(filter, path, model.roots));
    const text = toJson(where);
    const countsRows = !isMultiValued(fieldAt(model.nodes, path));
    const shared = countsRows && open.get(text);
    if (shared && shared.paths.length < mostInPass) {
      shared.paths.push(path);
      continue;
    }
    const pass = { where, paths: [path], countsRows, isOfPage: text === ofPage };
    passes.push(pass);
    if (countsRows) open.set(text, pass);
  }
  return passes;
}
