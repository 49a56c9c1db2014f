import { type CodeRange, toRanges, writeRanges } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import { byteLength, longestGlob } from "./sqlite-limits.js";
import { escapeGlob } from "./wildcards.js";

// GLOBs that fit D1's limit. They match every text that they should, and as few others as that allows.

/** A quoted literal in place of a parameter, of which D1 allows 100 in a statement. */
export function inline(text: string): SQL {
  return sql`${text}`.inlineParams();
}

export function globAny(characters: readonly string[]): (value: SQL) => SQL {
  return globInOrder([characters], { between: "", most: 1 });
}

/** Tests for one character of each class in turn, as far as `most` GLOBs reach. */
export function globInOrder(
  classes: readonly (readonly string[])[],
  { between, most }: { between: "" | "*"; most: number },
): (value: SQL) => SQL {
  const room = longestGlob - "**".length;
  // Side by side, four loose classes rule out more texts than two tight ones.
  const classSize = between ? room / 2 - 1 : room / Math.min(classes.length, 4);
  const bodies: string[] = [];
  for (const characters of classes) {
    const next = looseClass(characters, classSize);
    const longer = bodies.length > 0 && bodies.at(-1) + between + next;
    if (longer && byteLength(longer) <= room) bodies[bodies.length - 1] = longer;
    else if (bodies.length < most) bodies.push(next);
    else break;
  }
  return (value) =>
    sql.join(
      bodies.map((body) => sql`${value} glob ${inline(`*${body}*`)}`),
      sql` and `,
    );
}

function looseClass(characters: readonly string[], bytes: number): string {
  const [first = ""] = characters;
  if (characters.every((it) => it === first)) return escapeGlob(first);
  let ranges = toRanges(characters);
  while (byteLength(`[${writeRanges(ranges)}]`) > bytes) ranges = closeSmallestGap(ranges);
  return `[${writeRanges(ranges)}]`;
}

/** No range is extended from ASCII, where it would take in the commonest letters. */
function closeSmallestGap(ranges: readonly CodeRange[]): CodeRange[] {
  const gaps = ranges.map(([, last], at) =>
    last < 0x80 ? Infinity : (ranges[at + 1]?.[0] ?? Infinity) - last,
  );
  const at = gaps.indexOf(Math.min(...gaps));
  const joined = ranges.slice(at, at + 2).flat();
  return [
    ...ranges.slice(0, at),
    [Math.min(...joined), Math.max(...joined)],
    ...ranges.slice(at + 2),
  ];
}
