import type { Rank, RankPart, RankTerm } from "../../backend/computed.js";
import { placePoints } from "../../backend/rank-places.js";
import { isTextType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import type { FieldNode } from "../../contract/nodes.js";
import { rankField } from "../../contract/own-fields.js";
import { findReach } from "../../query/plan-aggregates.js";
import { toPattern } from "./plan.js";
import type { SearchTerm } from "./terms.js";
import { canFold, joinTerms, readId, readTerms, splitLongTerm, trimInvisible } from "./terms.js";

export function planRank(search: string, model: Model): Rank {
  const searched = model.fields.filter((it) => it.searchable);
  const parts = planRankParts(search, searched).map((part) => ({
    ...part,
    through: findReach(part.field.path, model),
  }));
  return { kind: "rank", field: rankField, search: trimInvisible(search).trim(), parts };
}

/** The fields that can get points. They share their patterns, so that a backend can write each once. */
export function planRankParts(search: string, fields: readonly FieldNode[]): RankPart[] {
  const all = readTerms(search);
  const toTerms = (member: keyof SearchTerm, kind: "forgiving" | "exact"): RankTerm[] => {
    const weights = new Map(all.flat().map((term) => [term[member], 1]));
    const phrase = joinTerms(search);
    // Typing a whole name must beat having its words in several fields.
    if (!weights.has(phrase)) weights.set(phrase, all.length);
    return [...weights]
      .filter(([text]) => splitLongTerm(text).length === 1 && (kind === "exact" || canFold(text)))
      .map(([text, weight]) => ({ pattern: toPattern(text, kind), weight }));
  };
  const [forgiving, exact] = [toTerms("text", "forgiving"), toTerms("typed", "exact")];

  return fields.flatMap((field) => {
    const { type, exactSearch, weight = 1 } = field;
    const terms = (isTextType(type) ? (exactSearch ? exact : forgiving) : []).map((term) => ({
      ...term,
      weight: term.weight * weight,
    }));
    const ids = (isTextType(type) ? [] : all.flat()).flatMap(
      ({ typed, text }) => readId(exactSearch ? typed : text, type) ?? [],
    );
    const idPoints = placePoints.whole * weight;
    return terms.length + ids.length > 0 ? { field, through: [], terms, ids, idPoints } : [];
  });
}
