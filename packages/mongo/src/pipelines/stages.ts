import { reaches } from "@listwise/core/internal/contract";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";

/** Which documents a pipeline is working on, and which stages it has run. */
export interface PipelinePosition {
  /** The `many` whose documents it has, or null for the list's own. */
  readonly within: string | null;
  /** The paths whose stages have run. */
  readonly done?: readonly string[];
}

/** The stages that must still run before these paths can be read. */
export function stagesFor(
  paths: readonly string[],
  { within, done = [] }: PipelinePosition,
  bound: BoundPaths,
): Document[] {
  const due = [...bound.locations.values()].filter(
    ({ node }) => node.within === within && reaches(paths, node.path) && !reaches(done, node.path),
  );
  return due.flatMap(({ stages }) => stages);
}
