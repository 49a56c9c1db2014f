/** Rounds an estimate to the place of its margin's first digit, and to at most three digits: 41,234,567 ± 300,000 is "41.2 million". */
export function formatEstimate(
  { value, margin }: { value: number; margin: number },
  locale: string,
  compactDisplay: "long" | "short",
): string {
  const digits = `${Math.round(value)}`.length - `${Math.round(margin)}`.length + 1;
  const maximumSignificantDigits = Math.min(3, Math.max(1, digits));
  // "340 thousand" is longer than its digits.
  const notation = value >= 1e6 || compactDisplay === "short" ? "compact" : "standard";
  return new Intl.NumberFormat(locale, {
    notation,
    compactDisplay,
    maximumSignificantDigits,
  }).format(value);
}
