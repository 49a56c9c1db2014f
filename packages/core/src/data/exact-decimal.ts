// Arithmetic on decimals as text, such as "-19.90". Each result is in its shortest form.

/** Without needless zeros or sign: "019.90" is "19.9", and "-0.0" is "0". */
export function shortestDecimal(text: string): string {
  const [whole = "", fraction = ""] = text.replace("-", "").split(".");
  const size = `${whole.replace(/^0+/, "") || 0}.${fraction}`.replace(/\.?0*$/, "");
  return text.startsWith("-") && size !== "0" ? `-${size}` : size;
}

export function countPlaces(text: string): number {
  return text.split(".")[1]?.length ?? 0;
}

/** Negative, zero or positive, as for `sort`. */
export function compareDecimals(a: string, b: string): number {
  const places = Math.max(a.length, b.length);
  return Number(toUnits(a, places) - toUnits(b, places));
}

export function addDecimals(texts: readonly string[]): string {
  const places = texts.reduce((most, text) => Math.max(most, countPlaces(text)), 0);
  const sum = texts.reduce((all, text) => all + toUnits(text, places), 0n);
  return fromUnits(sum, places);
}

/** Rounds half away from zero. `places` must be at least those of the text. */
export function divideDecimal(text: string, divisor: number, places: number): string {
  const [units, by] = [toUnits(text, places), BigInt(divisor)];
  return fromUnits((2n * units + (units < 0n ? -by : by)) / (2n * by), places);
}

export function toUnits(text: string, places: number): bigint {
  const [whole, fraction = ""] = text.split(".");
  return BigInt(whole + fraction.padEnd(places, "0"));
}

export function fromUnits(units: bigint, places: number): string {
  const digits = `${units < 0n ? -units : units}`.padStart(places + 1, "0");
  const point = digits.length - places;
  return shortestDecimal(
    `${units < 0n ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`,
  );
}
