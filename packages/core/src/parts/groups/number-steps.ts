import { type FieldType, isIntegerType } from "../../contract/field-types.js";
import { scalars } from "../../contract/scalars.js";
import { countPlaces, fromUnits, toUnits } from "../../data/exact-decimal.js";
import { plainDecimal } from "../../data/plain-decimal.js";
import type { Range, Step } from "./step.js";

const toText = (value: unknown) => plainDecimal(`${value}`);

/** Edges are worked out as decimals, so that the third of a width of 0.1 is 0.3. */
export function widthStep(width: string, type: FieldType): Step {
  const isFloat = type === "int" || type === "number";
  return {
    name: width,
    length: Number(width),
    findEdges(range, most) {
      const places = Math.max(...[width, ...range].map((it) => countPlaces(toText(it))));
      const size = toUnits(width, places);
      const [first = 0n, last = 0n] = range.map((value) => {
        const units = toUnits(toText(value), places);
        return units / size - (units % size < 0n ? 1n : 0n);
      });
      if (last - first >= most) return undefined;
      const edges = Array.from({ length: Number(last - first) + 2 }, (_, index) => {
        const text = fromUnits((first + BigInt(index)) * size, places);
        return scalars[type].read(isFloat ? Number(text) : text, "UTC");
      });
      // The type has too few digits for so fine a step.
      const isTooFine =
        new Set(edges.filter((it) => it !== undefined)).size < edges.length - countBeyond(edges);
      return isTooFine ? undefined : edges;
    },
  };
}

function countBeyond(edges: readonly unknown[]): number {
  return Math.min(
    edges.length - 1,
    Number(edges[0] === undefined) + Number(edges.at(-1) === undefined),
  );
}

/** The widths 1, 2 and 5 times each power of ten that could suit a range, from the finest on. */
export function* listWidthSteps(range: Range, type: FieldType): Generator<Step> {
  const [min, max] = range.map(Number);
  // Halved, since the span of two floats may overflow.
  const halfSpan = Number(max) / 2 - Number(min) / 2;
  const finest = halfSpan > 0 ? Math.floor(Math.log10(halfSpan)) - 4 : 0;
  const isWhole = isIntegerType(type);
  for (let power = Math.max(finest, isWhole ? 0 : -30); power <= 308; power++) {
    for (const digit of [1, 2, 5]) yield widthStep(plainDecimal(`${digit}e${power}`), type);
  }
}
