import { defineList, field, many, objectId } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { statuses } from "../world/schema.js";
import { familyList, thingFeed } from "./contract.js";
import { idsOf, type Subject, walk } from "./subject.js";

/** A name, what people type to find it, and what must not find it. */
const names: [stored: string, typed: string[], other?: string[]][] = [
  ["Saint-Étienne", ["saint-etienne", "ÉTIENNE", "ètienne"], ["etiene"]],
  ["Schœlcher", ["schoelcher", "schœl", "elcher", "scho"], ["scholcher"]],
  ["Villeneuve-d’Ascq", ["d'ascq", "d’ascq", "d‘ascq"], ["dascq"]],
  ["O'Hara", ["O’Hara", "oʼhara"]],
  ["Gießen", ["giessen", "GIEẞEN", "gies", "sen"], ["giesen", "giesssen"]],
  ["Schlossstrasse", ["schloßstraße", "schlosßtrasse"], ["schloßtraße"]],
  ["Müller", ["muller", "MÜLLER"], ["mueller"]],
  ["Jose", ["josé"]],
  ["Ærøskøbing", ["aeroskobing", "ærø", "eros"], ["aroskobing"]],
  ["Łódź", ["lodz", "ŁÓDŹ"], ["lodzi"]],
  ["İstanbul", ["istanbul", "ISTANBUL", "ıstanbul"]],
  ["Diyarbakır", ["DİYARBAKIR", "diyarbakir"]],
  ["Đà Nẵng", ['"da nang"', "nẵng", "nă\u0303ng"], ["danang"]],
  ["Ðà Lạt", ['"đà lạt"']],
  ["Ηράκλειος", ["ηρακλειοσ", "ΗΡΑΚΛΕΙΟΣ", "κλειός"], ["ηρακλιος"]],
  ["Йошкар-Ола", ["йошкар", "ЙОШКАР-ОЛА"], ["иошкар", "и"]],
  ["Бийск", ["бий", "би", "ийс"], ["бии", "бииск"]],
  ["Орёл", ["орёл", "ОРЁ"], ["орел", "оре"]],
  ["Москва\u0301 река", ['"москва река"']],
  ["서울특별시", ["서울", "별시", "서"], ["서우", "벼", "특벼시"]],
  ["ながさき", ["なが", "さき"], ["なか", "なかさき", "ざ"]],
  ["サッポロ", ["ポロ"], ["ホ", "ボロ"]],
  ["दिल्ली", ["दिल्ली", "दिल"], ["दल्ली"]],
  ["गा\u095bियाबाद", ["गाज\u093cिया", "गा\u095b", "गाज"], ["गाजिया"]],
  ["Oﬃce", ["office", "fic"], ["ofice"]],
  ["Denver", ["\u2068denver\u2069", "den\u200bver", "\u200e denver", "\ufeffden\u00adver"]],
  ["می\u200cروم", ["می\u200cروم", "مي\u200cروم"]],
  ["علي ك١٢", ["علی", "علي", "ک۱۲"], ["على"]],
  ["کریمی", ["كريمي", "کریمی"]],
  ["St Louis", ["St. Louis", "st.,", "st-louis"], ['"st. louis"', "st.."]],
  [
    "Dallas-Fort Worth",
    ["Dallas/Fort Worth", "dallas–fort-worth", '"dallas/fort worth"'],
    ["dallas--fort", '"dallas fort"'],
  ],
  ["Minneapolis/St. Paul", ["minneapolis-st. paul", "st.-paul"]],
];

const searched = { search: true } as const;
const idList = defineList({
  fields: {
    id: z.int(),
    name: field(z.string().nullable(), searched),
    rank: field(z.int().nullable(), searched),
    big: field(z.bigint().nullable(), searched),
    token: field(z.uuid().nullable(), searched),
    ref: field(objectId().nullable(), searched),
    tags: field(z.array(z.string().nullable()).nullable(), searched),
    statuses: field(z.array(z.enum(statuses)).nullable(), searched),
    posts: many({ rank: field(z.int().nullable(), searched) }),
  },
  key: "id",
});
const exactList = defineList({
  fields: { id: z.int(), name: field(z.string().nullable(), { search: "exact" }) },
  key: "id",
});

export function searchSuite({ given, ids, pageOf, matching }: Subject): void {
  const givenNames = (...all: string[]) => given(...all.map((name) => ({ name })));
  const inIds = async (search: string) => idsOf(await pageOf(idList, { search }));

  it("looks for each word in some field, and for a phrase as a whole", async () => {
    await given(
      { name: "Ada Lovelace", company: { name: "London Engines" } },
      { name: "Lovelace, Ada" },
      { name: "100% ÉCOLE 12E3" },
    );
    expect(await ids({ search: "ada" })).toEqual([1, 2]);
    expect(await ids({ search: " LONDON\tada " })).toEqual([1]);
    expect(await ids({ search: '"ada love"' })).toEqual([1]);
    expect(await ids({ search: '"lovelace london"' })).toEqual([]);
    expect(await ids({ search: "% école 12E3" })).toEqual([3]);
    expect(await ids({ search: "ada", filter: { id: { ne: 1 } } })).toEqual([2]);
    expect(await ids({ search: '  "" ' })).toEqual([1, 2, 3]);
  });

  it.each(names)("finds %s as people type it, composed or not", async (name, typed, other = []) => {
    await givenNames(name, name.normalize("NFC"), name.normalize("NFD"), "-");
    for (const term of [...typed, ...other]) {
      for (const search of new Set([term, term.normalize("NFD")])) {
        expect(await ids({ search }), search).toEqual(typed.includes(term) ? [1, 2, 3] : []);
      }
    }
  });

  it("finds no term across two fields", async () => {
    await given({ name: "ab", shelf: "çd" }, { name: "b\x01ç", shelf: "x" });
    const inBoth = defineList({
      fields: {
        id: z.int(),
        name: field(z.string().nullable(), searched),
        shelf: field(z.string(), searched),
        status: field(z.enum(statuses), searched),
      },
      key: "id",
    });
    // With many terms, SQLite joins the fields to search them.
    for (const others of ["", "b B ḃ Ḃ ḅ Ḅ ḇ Ḇ ƀ Ƀ"]) {
      const found = async (term: string) =>
        idsOf(await pageOf(inBoth, { search: `${term} ${others}` }));
      for (const term of ["bc", "ab\x01c", '"b c"']) expect(await found(term), term).toEqual([]);
      expect([await found("b\x01c"), await found("cd ab")]).toEqual([[2], [1]]);
    }
  });

  it("takes a comma or semicolon off a word, but not off a phrase", async () => {
    await given(
      { name: "Mira", company: { name: "Stone" } },
      { name: "Stone, Mira" },
      { name: "1,5" },
      {},
    );
    for (const search of ["Stone, Mira", "stone ; mira;", '"stone", mira']) {
      expect(await ids({ search }), search).toEqual([1, 2]);
    }
    expect(await ids({ search: '"stone,"' })).toEqual([2]);
    expect(await ids({ search: "1,5," })).toEqual([3]);
    expect(await ids({ search: "," })).toEqual([1, 2, 3, 4]);
  });

  it("takes every wildcard, regex and quote character literally", async () => {
    const specials = [..."%_!\\*[]$^.+?(){}|'\"-#;@:=&~"];
    await givenNames(...specials.flatMap((it) => [`ab${it}cd`, `áb${it}cd`]), "abxcd", "ábcd");
    for (const [index, special] of specials.entries()) {
      expect(await ids({ search: `ab${special}cd` }), special).toEqual([
        index * 2 + 1,
        index * 2 + 2,
      ]);
    }
    expect(await ids({ search: "');drop/**/table/**/things;--" })).toEqual([]);
  });

  it("takes a term of nothing but accents as it is", async () => {
    await givenNames("e\u0301", "e");
    expect(await ids({ search: "\u0301" })).toEqual([1]);
  });

  it("leaves the text operators, and a field with an exact search, exact", async () => {
    await givenNames("José", "Jose", "jose,", "O'Hara");
    const found = async (search: string) => idsOf(await pageOf(exactList, { search }));
    expect(await matching({ name: { icontains: "jose" } })).toEqual([2, 3]);
    expect([await found("JOSÉ"), await found("jose"), await found("jose,")]).toEqual([
      [1],
      [2, 3],
      [3],
    ]);
    expect([await found("o’hara"), await found(",")]).toEqual([[], [3]]);
  });

  it("finds a number or an id by a term that is all of it", async () => {
    const [token, ref] = ["0a000000-0000-4000-8000-00000000000b", "0123456789abcdef01234567"];
    await given(
      { rank: 1045, name: "Acme" },
      { name: "Room 10450" },
      { big: 2n ** 62n + 1n, rank: -7 },
      { token, ref },
      { posts: [{ rank: 8 }] },
    );
    expect(await inIds("1045")).toEqual([1, 2]);
    for (const search of ["#1045", "acme #1045,", "001045"])
      expect(await inIds(search), search).toEqual([1]);
    for (const search of ["4611686018427387905", "-7"])
      expect(await inIds(search), search).toEqual([3]);
    for (const search of [token.toUpperCase(), token.replaceAll("-", ""), `#${ref}`]) {
      expect(await inIds(search), search).toEqual([4]);
    }
    expect(await inIds("8")).toEqual([5]);
    for (const search of [
      "#104",
      "1045.0",
      "1.045e3",
      "4611686018427387904",
      "9".repeat(30),
      "0a000000",
      "#",
    ]) {
      expect(await inIds(search), search).toEqual([]);
    }
  });

  it("finds any element of an array, and nothing between two", async () => {
    await given(
      { tags: ["Crème", null, "brûlée".normalize("NFD")] },
      { tags: ['a"b\\c'], statuses: ["blocked"] },
      { tags: [] },
      {},
    );
    for (const search of ["creme", "BRULEE creme"])
      expect(await inIds(search), search).toEqual([1]);
    for (const search of ['a"b\\', "lock"]) expect(await inIds(search), search).toEqual([2]);
    for (const search of ["null", "[", "{", '"e,"', "mebr"])
      expect(await inIds(search), search).toEqual([]);
  });

  it("finds a long phrase, and not one that differs at any one place", async () => {
    const words = Array.from({ length: 90 }, (_, index) => `Größe${index}`);
    const spoiled = [0, 30, 45, 89].map((at) => words.with(at, "x").join(" "));
    await givenNames(words.join(" "), words.join(" ").normalize("NFD"), ...spoiled);
    expect(await ids({ search: `"${words.join(" ").replaceAll("öß", "oss")}"` })).toEqual([1, 2]);
  });

  it("finds a term at the end of a text of very many different characters", async () => {
    const many = Array.from({ length: 900 }, (_, index) =>
      String.fromCodePoint(0x4e00 + index),
    ).join("");
    await givenNames(`${many} Zürich Москва`, `${many} Zu\u0308rich МОСКВА`, `${many} Zürch Моска`);
    expect([await ids({ search: "zurich" }), await ids({ search: "москва" })]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  it("looks in related rows, also those of a many", async () => {
    await given(
      { posts: [{ title: "Crème" }, { title: "Brûlée" }] },
      { posts: [{ title: "creme" }] },
      {},
    );
    expect(idsOf(await pageOf(familyList, { search: "brulee, crème" }))).toEqual([1]);
  });

  it("walks and counts what it finds", async () => {
    await givenNames("Zoë", "zoe", "x", "ZOÉ");
    const read = (cursor: string | null) =>
      pageOf(thingFeed, { search: "zoe,", facets: ["status"], limit: 1, cursor });
    const pages = await walk(read, { way: "nextCursor" });
    expect(pages.flatMap(idsOf)).toEqual([1, 2, 4]);
    expect(pages[0]?.facets?.status?.map(({ count }) => count)).toEqual([3]);
  });
}
