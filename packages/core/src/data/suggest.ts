const mostListed = 30;

/** The end of an error message: "Did you mean …?" if a name is close, and then the allowed names. */
export function suggest(given: string, allowed: readonly string[]): string {
  const nearest = given === "" ? undefined : nearMiss(given, allowed);
  return `${nearest === undefined ? "" : `Did you mean "${nearest}"? `}Allowed: ${formatNames(allowed)}.`;
}

function formatNames(names: readonly string[]): string {
  const more = names.length - mostListed;
  const listed = names.slice(0, mostListed).join(", ") || "none";
  return more > 0 ? `${listed} and ${more} more` : listed;
}

export function nearMiss(given: string, allowed: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let tooFar = given.length < 6 ? 2 : 3;
  for (const candidate of allowed) {
    if (Math.abs(candidate.length - given.length) >= tooFar) continue;
    const distance = editDistance(given.toLowerCase(), candidate.toLowerCase(), tooFar);
    if (distance < tooFar) [nearest, tooFar] = [candidate, distance];
  }
  return nearest;
}

/** Counts insertions, deletions, replacements and swaps of neighbours, but no further than `cap`. */
function editDistance(a: string, b: string, cap: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (cap <= 1) return cap;
  const after = (fromA: number, fromB: number) =>
    1 + editDistance(a.slice(same + fromA), b.slice(same + fromB), cap - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 0), after(0, 1), swapped ? after(2, 2) : after(1, 1));
}
