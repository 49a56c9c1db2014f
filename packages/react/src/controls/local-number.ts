/** How a locale writes a number. */
interface NumberSigns {
  readonly decimal: string;
  readonly group: string;
  readonly digits: readonly string[];
}

export function findNumberSigns(locale: string): NumberSigns {
  const format = new Intl.NumberFormat(locale);
  const parts = format.formatToParts(1_000_000.5);
  const find = (type: string) => parts.find((part) => part.type === type)?.value ?? "";
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  return { decimal: find("decimal"), group: find("group"), digits };
}

/** Keyboards for Japanese, Arabic and Persian type digits of their own, and documents have a minus sign. */
export function toAsciiDigits(text: string, digits: readonly string[] = []): string {
  return Array.from(text, (it) => (digits.includes(it) ? digits.indexOf(it) : it))
    .join("")
    .trim()
    .replace(/[０-９＋－．，]/g, (sign) => sign.normalize("NFKC"))
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace("−", "-");
}

/** Thousands, or as in India. A number that starts with 0 has no groups. */
const grouped = /^[1-9]\d{0,2}(_\d{3})+$|^[1-9]\d?(_\d\d)+_\d{3}$/;

/** The number in JavaScript's own form. Undefined if the locale would not write it so, or it could mean two numbers. */
export function readLocalNumber(typed: string, locale: string): string | undefined {
  const { decimal, group, digits } = findNumberSigns(locale);
  // A pasted cell may bring a currency sign and direction marks.
  const text = toAsciiDigits(typed.replace(/[\p{Sc}\p{Cf}]/gu, ""), digits);
  // Any keyboard has a point, and where it does not group, only 1.000 is in doubt.
  const takesPoint = group !== "." && !/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text);
  const [head = "", fraction, ...more] = text.split(
    takesPoint && !text.includes(decimal) ? "." : decimal,
  );
  const [, sign = "", whole = ""] = /^([+-]?)\s*(.*)$/s.exec(head) ?? [];
  const marked = whole.replaceAll(group, "_").replace(/[\s'’]/g, "_");
  if (more.length > 0 || !(grouped.test(marked) || /^\d*(e[+-]?\d*)?$/i.test(whole)))
    return undefined;
  return sign + marked.replaceAll("_", "") + (fraction === undefined ? "" : `.${fraction}`);
}
