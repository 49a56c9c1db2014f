import { reaches } from "@listwise/core/internal/contract";
import type { Document } from "mongodb";
import type { Bound } from "../binding/bound.js";

/** Where a pipeline has got to. */
export interface Progress {
  /** The `many` whose documents it has, or null for the list's own. */
  readonly within: string | null;
  /** The paths whose stages have run. */
  readonly done?: readonly string[];
}

/** What has still to run before these paths can be read. */
export function stagesFor(
  paths: readonly string[],
  { within, done = [] }: Progress,
  bound: Bound,
): Document[] {
  const due = [...bound.locations.values()].filter(
    ({ node }) => node.within === within && reaches(paths, node.path) && !reaches(done, node.path),
  );
  return due.flatMap(({ stages }) => stages);
}
