export type CodeRange = readonly [first: number, last: number];

/** The fewest ranges that hold exactly these characters, in ascending order. */
export function toRanges(characters: Iterable<string>): CodeRange[] {
  const codes = Array.from(new Set(characters), (it) => it.codePointAt(0) ?? 0).sort(
    (a, b) => a - b,
  );
  const ranges: [number, number][] = [];
  for (const code of codes) {
    const open = ranges.at(-1);
    if (open?.[1] === code - 1) open[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

/** The inside of a class, for a regex or a GLOB. It escapes nothing, so it is not for `]`, `^` or `\`. */
export function writeRanges(ranges: readonly CodeRange[]): string {
  // A hyphen is itself only in the first place.
  const isHyphen = ([first]: CodeRange) => Number(first === 0x2d);
  return [...ranges]
    .sort((a, b) => isHyphen(b) - isHyphen(a))
    .map(([first, last]) => {
      const [from, to] = [String.fromCodePoint(first), String.fromCodePoint(last)];
      return first === last ? from : from + (last > first + 1 ? "-" : "") + to;
    })
    .join("");
}

export function charactersIn([first, last]: CodeRange): string[] {
  return Array.from({ length: last - first + 1 }, (_, offset) =>
    String.fromCodePoint(first + offset),
  );
}
