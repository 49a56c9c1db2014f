import { type Result, rounded } from "./measures/measure.js";

function isMissed({ value, target }: Result): boolean {
  if (!target) return false;
  return "atMost" in target ? !(value <= target.atMost) : !(value >= target.atLeast);
}

/** A Markdown table with a row for each measure and a column for each engine. */
export function tableOf(results: readonly Result[]): string {
  const columns = [...new Set(results.map(({ column }) => column))];
  const measures = new Map(
    results.map(({ measure }) => [
      measure,
      results.find((it) => it.measure === measure && it.target)?.target,
    ]),
  );
  const rows = [...measures].map(([measure, target]) => [
    measure,
    !target ? "" : "atMost" in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`,
    ...columns.map((column) =>
      cellOf(results.find((result) => result.measure === measure && result.column === column)),
    ),
  ]);
  const head = ["Measure", "Target", ...columns.map((column) => column ?? "Result")];
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function cellOf(result: Result | undefined): string {
  if (!result) return "";
  const value = isMissed(result) ? `**${rounded(result.value)}, missed**` : rounded(result.value);
  return result.detail ? `${value} (${result.detail})` : value;
}
