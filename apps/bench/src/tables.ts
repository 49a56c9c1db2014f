/** Each engine holds the flights twice: all of them, and the first tenth. */
export const tableNames = { all: "listwise_bench_flights", tenth: "listwise_bench_tenth" } as const;

export const airportTable = "listwise_bench_airports";

export type Part = keyof typeof tableNames;
