import type { Pool } from "pg";

interface PlanNode {
  "Node Type": string;
  "Actual Rows": number;
  "Actual Loops": number;
  "Rows Removed by Filter"?: number;
  Plans?: PlanNode[];
}

function scanned(node: PlanNode): number {
  const rows = (node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0)) * node["Actual Loops"];
  const own = node["Node Type"].endsWith("Scan") ? rows : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + scanned(child), own);
}

/** How many rows the statements read, by `explain analyze`. */
export async function examinedRows(
  pool: Pool,
  statements: readonly [string, unknown[]][],
): Promise<number> {
  let sum = 0;
  for (const [text, values] of statements) {
    const { rows } = await pool.query(`explain (analyze, format json) ${text}`, values);
    sum += scanned(rows[0]["QUERY PLAN"][0].Plan);
  }
  return sum;
}
