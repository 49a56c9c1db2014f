import type { Condition } from "@listwise/core/backend";
import type { Place, Rank, RankPart } from "@listwise/core/internal/storage";
import { findPlaceRegexes, placePoints } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { addedPrefix, storedValue } from "../binding/bound.js";
import { storedForms } from "../bson-values.js";
import { stagesFor } from "../pipelines/stages.js";
import { groupReached } from "./reached-documents.js";

/** A source's own rank: it gives the expression for a search's text. */
export type OwnRank = (text: string) => Document;

/** The stages that put the built-in rank in `as`. */
export function rankStages({ parts }: Rank, as: string, bound: BoundPaths): Document[] {
  const own = parts.flatMap(({ field }) => (field.within ? [] : field.path));
  const stages = stagesFor(own, { within: null }, bound);
  const points = parts.map((part, index) => {
    const { path, array } = part.field;
    const value = storedValue(bound.locations.at(path));
    const input = { $cond: [{ $isArray: [value] }, value, []] };
    const best = array
      ? { $max: { $map: { input, in: valuePoints(part, "$$this") } } }
      : valuePoints(part, value);
    if (part.through.length === 0) return best;

    const found = `${addedPrefix}${index}_points`;
    const where: Condition = { kind: "and", conditions: [] };
    stages.push(
      ...groupReached(
        part,
        { as: found, paths: [path], where, accumulators: { best: { $max: best } } },
        bound,
      ),
    );
    return { $first: `$${found}.best` };
  });
  return [...stages, { $set: { [as]: { $sum: [0, ...points] } } }];
}

/** The points of one value, which is read as a text or compared as an id. */
export function valuePoints({ field, terms, ids, idPoints }: RankPart, value: unknown): Document {
  if (ids.length > 0) {
    const forms = ids.flatMap((id) => storedForms(field.type, id));
    return { $cond: [{ $in: [value, forms] }, idPoints, 0] };
  }
  const points = terms.map(({ pattern, weight }) => {
    const regexes = findPlaceRegexes(pattern);
    const ifAt = (place: Place, found: unknown, otherwise: unknown) => ({
      $cond: [{ $regexMatch: { input: value, regex: regexes[place] } }, found, otherwise],
    });
    const { whole, start, word, anywhere } = placePoints;
    const inside = ifAt("anywhere", ifAt("word", word, anywhere), 0);
    return { $multiply: [weight, ifAt("start", ifAt("whole", whole, start), inside)] };
  });
  return { $cond: [{ $eq: [{ $type: value }, "string"] }, { $add: points }, 0] };
}
