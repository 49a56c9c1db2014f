export function sum(values: readonly number[]): number {
  return values.reduce((all, it) => all + it, 0);
}
