import * as z from "zod";
import { isNumberType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import { parsePaths } from "../../input/parse-paths.js";
import { readNames } from "../../url/parameters.js";
import type { InputPart } from "../part.js";

export const statsInput: InputPart<{ stats: string[] }> = {
  isEnabledBy: (field) => !!field.stats,
  parse(input, model, issues) {
    const stats = parsePaths(input.stats, statsInput.isEnabledBy, {
      key: "stats",
      refusal: "has no stats",
      model,
      issues,
    });
    return stats && { stats };
  },
  readUrl: readNames,
  writeUrl: ({ stats }) => stats.join(),
  resultShape: (model) => ({ stats: statsSchema(model) }),
};

export function statsSchema({ fields }: Model): z.ZodType {
  const entries = fields
    .filter((field) => field.stats)
    .map(({ path, type, valueSchema }) => {
      const value = z.nullable(valueSchema);
      // A sum may lie beyond what the field's own schema allows.
      const avg = type === "int" || type === "number" ? z.number() : z.string();
      const sums = isNumberType(type) && {
        sum: type === "bigint" ? z.bigint() : avg,
        avg: z.nullable(avg),
      };
      return [path, z.object({ min: value, max: value, ...sums }).optional()];
    });
  return z.object(Object.fromEntries(entries));
}
