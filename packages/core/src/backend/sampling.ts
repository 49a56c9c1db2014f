import type { FieldNode } from "../contract/nodes.js";
import { scalars } from "../contract/scalars.js";

// Every row has a position on a line of whole numbers: its key, or the block that holds it. A sample is
// some short ranges of that line. Core chooses them and does all the arithmetic. None of this is public API.

/** The line of a table's positions. */
export interface SampleSpace {
  readonly unit: "block" | "integer" | "uuid" | "binaryUuid" | "objectId";
  readonly min: bigint;
  readonly max: bigint;
  /** The engine's own figure for the table's size. It sizes a sample and checks a layout, and is never shown. */
  readonly rows?: number | undefined;
  /** For blocks, how many rows one position can hold. */
  readonly capacity?: number | undefined;
}

/** How many keys lie between a neighbour and the one further out. */
export const probeLength = 32;

/** In their order. Each is undefined if the table ends before it. */
export type Neighbours = readonly [
  earlier: bigint | undefined,
  lastBelow: bigint | undefined,
  firstFrom: bigint | undefined,
  later: bigint | undefined,
];

/** Both ends belong to it. */
export type PositionRange = readonly [first: bigint, last: bigint];

/** The ranges are dealt out to so many parts in turn. How much the parts differ gives the margin. */
export const sampleParts = 40;

/** Makes a run's summaries read only these ranges, in ascending order. Its field is the part that a row is in. */
export interface Sample {
  readonly kind: "sample";
  readonly field: FieldNode;
  readonly space: SampleSpace;
  readonly ranges: readonly PositionRange[];
}

/** A key as a position, or undefined if it is not of this unit. */
export function keyToPosition(key: unknown, unit: SampleSpace["unit"]): bigint | undefined {
  const text = String(key);
  if (unit === "integer" || unit === "block")
    return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
  const isHex = scalars[unit === "objectId" ? unit : "uuid"].read(text, "UTC") !== undefined;
  return isHex ? BigInt(`0x${text.replaceAll("-", "")}`) : undefined;
}

/** The text of the key at a position. It has only digits, hex digits and hyphens. */
export function positionToKey(position: bigint, unit: SampleSpace["unit"]): string {
  if (unit === "integer" || unit === "block") return `${position}`;
  const digits = position.toString(16).padStart(unit === "objectId" ? 24 : 32, "0");
  return unit === "objectId" ? digits : digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
