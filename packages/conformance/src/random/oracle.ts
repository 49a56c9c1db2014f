// What the documented rules mean, said naively over the raw input. It shares no code with Listwise.

type Tree = Readonly<Record<string, unknown>>;

const relations = ["company", "country", "parent"];

export function satisfies(row: Tree | null, filter: Tree): boolean {
  return Object.entries(filter).every(([name, entry]) => {
    if (name === "AND") return (entry as Tree[]).every((part) => satisfies(row, part));
    if (name === "OR") return (entry as Tree[]).some((part) => satisfies(row, part));
    if (name === "NOT") return !satisfies(row, entry as Tree);
    const value = row?.[name] ?? null;
    if (relations.includes(name)) return satisfies(value as Tree | null, entry as Tree);
    return Object.entries(entry as Tree).every(([operator, operand]) =>
      holds(operator, operand, { name, value }),
    );
  });
}

export function sorted<TRow extends Tree>(rows: TRow[], sort: readonly string[]): TRow[] {
  const keys = [...sort, sort.at(-1)?.startsWith("-") ? "-id" : "id"];
  return rows.toSorted((first, second) => {
    for (const key of keys) {
      const path = key.replace("-", "");
      const [a, b] = [first, second].map((row) =>
        path
          .split(".")
          .reduce<unknown>((value, name) => (value as Tree | null)?.[name] ?? null, row),
      );
      if (a === null && b === null) continue;
      if (a === null || b === null) return (a === null) === (path === "rank") ? -1 : 1;
      const order = compare(path, a, b);
      if (order !== 0) return key === path ? order : -order;
    }
    return 0;
  });
}

function holds(
  operator: string,
  operand: unknown,
  cell: { name: string; value: unknown },
): boolean {
  const { name, value } = cell;
  if (operator === "isNull") return (value === null) === operand;
  if (operator === "ne") return !holds("eq", operand, cell);
  if (operator === "nin") return !holds("in", operand, cell);
  if (operator === "in") return (operand as unknown[]).some((item) => holds("eq", item, cell));
  if (value === null) return false;
  if (operator.startsWith("i")) {
    const lower = { name, value: String(value).toLowerCase() };
    return holds(operator.slice(1), String(operand).toLowerCase(), lower);
  }
  if (operator === "contains") return String(value).includes(String(operand));
  if (operator === "startsWith") return String(value).startsWith(String(operand));
  if (operator === "endsWith") return String(value).endsWith(String(operand));
  const byDay = value instanceof Date && typeof operand === "string";
  const order = compare(name, byDay ? value.toISOString().slice(0, 10) : value, operand);
  return (
    { eq: order === 0, gt: order > 0, gte: order >= 0, lt: order < 0, lte: order <= 0 }[
      operator
    ] === true
  );
}

function compare(name: string, a: unknown, b: unknown): number {
  // Among the prices in use, two that are the same double differ in length as they do in size.
  if (name === "price") return Number(a) - Number(b) || String(a).length - String(b).length;
  if (typeof a === "string") return Buffer.compare(Buffer.from(a), Buffer.from(String(b)));
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}
