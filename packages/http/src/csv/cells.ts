import { plainDecimal, toJson, wallClockAt } from "@listwise/core/internal/data";

export interface CsvFormat {
  readonly delimiter: "," | ";" | "\t";
  readonly timeZone: string;
}

/** What a string stands for. Only `text` is kept from being read as a number or a date. */
export type StringKind = "text" | "decimal" | "value";

export function writeLine(cells: readonly string[], { delimiter }: CsvFormat): string {
  // LibreOffice splits at all three delimiters by default.
  const quote = (cell: string) =>
    /[",;\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  // A reader would skip an empty line.
  return `${cells.map(quote).join(delimiter) || '""'}\r\n`;
}

export function writeCell(value: unknown, kind: StringKind, format: CsvFormat): string {
  if (value === null || value === undefined) return "";
  if (value instanceof Date) return writeTime(value, format.timeZone);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number")
    return writeNumber(plainDecimal(`${value}`), format, Number.isSafeInteger(value));
  if (typeof value === "bigint") return writeNumber(`${value}`, format, true);
  if (Array.isArray(value)) {
    const write = (item: unknown) =>
      item instanceof Date ? writeTime(item, format.timeZone) : writePlain(item);
    return protectText(value.map(write).join(", "), format);
  }
  const text = writePlain(value);
  if (kind === "decimal" && /^-?\d+(\.\d+)?$/.test(text)) return writeNumber(text, format, true);
  return kind === "value" ? protectFormulas(text, format) : protectText(text, format);
}

function writePlain(value: unknown): string {
  return typeof value === "object" ? toJson(value) : `${value}`;
}

/** As the zone's clocks show it, since a spreadsheet reads no offset. */
function writeTime(instant: Date, timeZone: string): string {
  const iso = new Date(wallClockAt(instant.getTime(), timeZone)).toISOString();
  return iso.replace("T", " ").replace(/(\.000)?Z$/, "");
}

/**
 * A spreadsheet keeps 15 digits, so a longer exact number is written as text. Where the delimiter is
 * a semicolon, the decimal sign is a comma.
 */
function writeNumber(digits: string, { delimiter }: CsvFormat, isExact: boolean): string {
  if (/Infinity/.test(digits)) return `'${digits}`;
  const significant = digits.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  const text = delimiter === ";" ? digits.replace(".", ",") : digits;
  return isExact && significant.length > 15 ? `'${text}` : text;
}

/** A spreadsheet that expects another delimiter ignores our quotes, and starts a cell after its own. */
function protectFormulas(text: string, { delimiter }: CsvFormat): string {
  return text.replace(/(^|[,;\t\r\n])([ "]*[=+\-@＝＋－＠])/g, (whole, before, formula, at) =>
    before === delimiter || (before && isListItem(text, at + 1)) ? whole : `${before}'${formula}`,
  );
}

/** Whether a line, from this place on, is a dash and then prose that no spreadsheet could run. */
function isListItem(text: string, start: number): boolean {
  const line = /^ *- [^\r\n]*/.exec(text.slice(start, start + longestItem))?.[0] ?? "";
  const isWhole = line.length < longestItem;
  return isWhole && /(?<![\p{L}\d])\p{L}{2,}(?![\p{L}\d])/u.test(line) && !reachesOut.test(line);
}

const longestItem = 1_000;

/** A function's call, a link to another program, or a reference to another sheet or file. */
const reachesOut = /\S\(|[^\p{L}\d\s] *([\p{L}\d]+ *)?\(|\||![^\s!]|'#/u;

const month = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";

/** Digits with the signs and words of numbers, dates and times, as in `00501`, `1-2`, `0E0` or `SEPT2`. */
const valueParts = new RegExp(`(${month})[a-z]{0,6}|[ap]m|[\\d\\s.,:/()%$€£+\\-etz]`, "gi");

function protectText(text: string, format: CsvFormat): string {
  const isValue = /\d/.test(text)
    ? text.replace(valueParts, "") === ""
    : /^\s*(true|false|#.+[!?A])\s*$/i.test(text);
  const safe = protectFormulas(text, format);
  return isValue && !safe.startsWith("'") ? `'${safe}` : safe;
}
