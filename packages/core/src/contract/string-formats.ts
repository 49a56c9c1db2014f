import * as z from "zod";

/** 34 digits is what MongoDB's Decimal128, the narrowest of the engines' decimals, holds exactly. */
export function isDecimal(text: string): boolean {
  return /^-?\d+(\.\d+)?$/.test(text) && text.replace(/^-?0*|\./g, "").length <= 34;
}

export function isObjectId(text: string): boolean {
  return /^[\da-f]{24}$/i.test(text);
}

/**
 * An exact number, carried as a string and compared by value.
 *
 * @example
 * const price = field(decimal(), { filter: ["gte", "lte"], sort: true });
 */
export function decimal(): z.ZodCustomStringFormat<"decimal"> {
  return z.stringFormat("decimal", isDecimal);
}

/**
 * A MongoDB ObjectId, which is 24 hex digits everywhere outside the database.
 *
 * @example
 * const ownerId = field(objectId(), { filter: ["eq", "in"] });
 */
export function objectId(): z.ZodCustomStringFormat<"objectId"> {
  return z.stringFormat("objectId", isObjectId);
}
