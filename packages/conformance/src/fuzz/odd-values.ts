// What no form would send, and what lies just inside and just outside of what is accepted.

export const oddTexts: readonly string[] = [
  ...["", " ", "\0", "a\0b", "\ud800", "a\udc00", "\ufffd", "\uffff", "\u202e", "\r\n", "\x1a"],
  ...["İ", "ı", "ß", "ſ", "K", "ǅ", "𐐀", "\u{10ffff}", "x".repeat(1000), "é".repeat(1001)],
  ...["'", '"', "\\", "\\E", "`", "?", "$1", ":a", "%", "(?i)", "(((", "[[:a:]]", "{1,", "***="],
  ...["' or 1=1 --", "1; drop table things", "$name", "$$ROOT", "$org", '{"$gt":""}', "{a,b}"],
  ...["NaN", "Infinity", "-0", "1e999", "1e-999", "0e999", "0x10", "1_0", "1,5", "١٢", "1.", ".5"],
  ...["32768", "2147483648", "9223372036854775807", "9223372036854775808", "-9223372036854775809"],
  ...["9".repeat(34), "9".repeat(35), `0.${"0".repeat(33)}1`, `${"0".repeat(900)}1`],
  ...["9".repeat(300), `0.${"1".repeat(390)}`, "-1E+300"],
  ...["0000-01-01", "0001-01-01", "1582-10-10", "2026-02-30", "9999-12-31", "10000-01-01"],
  ...["0001-01-01T00:00+23:59", "9999-12-31T23:59:59.999999Z", "9999-12-31T23:59-01:00"],
  ...["2026-03-29T02:30", "2016-12-31T23:59:60Z", "2026-03-01T24:00Z", "+275760-09-13T00:00Z"],
  ...["Mars/Olympus", "europe/paris", "Etc/GMT+12", "Pacific/Kiritimati", "+01:00", "UTC\0"],
  ...["A".repeat(24), "z".repeat(24), "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF", "null", "true"],
  ...[
    "today",
    "now-0min",
    "today-999y",
    "now+999y",
    "today-99999d",
    "today+1h",
    "now-1000y",
    "id:limit=0",
  ],
];

export const oddKeys: readonly string[] = [
  ...["__proto__", "constructor", "prototype", "toString", "toJSON", "then", "_bsontype", "length"],
  ...["$gt", "$ne", "$or", "$where", "$expr", "$regex", "$name", "name.$", "tags.0", "a..b", ""],
  ...["AND", "OR", "NOT", "some", "every", "none", "isNull", "eq", "in", "gte", "icontains"],
  ...["filter", "sort", "limit", "page", "offset", "cursor", "facets", "search", "timeZone"],
  ...["stats", "path", "~facets", "inNull"],
  // Columns that no contract declares, and near misses of them.
  ...["org", "orgs", "companyId", "compnyId", "_id", "_listwise_0", "*", "id:order", "\0"],
];

/** superjson lets a client send all of these. */
export const oddValues: readonly unknown[] = [
  ...[undefined, null, true, -0, 1.5, -1, 2 ** 15, 2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e21, 3.5e38],
  ...[Number.MAX_VALUE, Number.MIN_VALUE, Number.NaN, Infinity, -Infinity],
  ...[0n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n) - 1n, 10n ** 400n],
  ...[Number.NaN, 8.64e15, -8.64e15, 253_402_300_799_999, 253_402_300_800_000].map(
    (time) => new Date(time),
  ),
  ...[/.*/, new Map([["eq", 1]]), new Set([1]), new Error("x"), new URL("a:b"), new Uint8Array(2)],
  ...[[], [[]], [null], [undefined], new Array(2), {}, Object.create(null), { toString: 1 }],
  ...[{ $gt: "" }, { $ne: null }, { $literal: 1 }, { _bsontype: "Code" }, { length: 1e9 }],
];
