import {
  accentRange,
  changingMarks,
  charactersIn,
  fold,
  type SpelledTerm,
} from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import { inline } from "./sqlite-globs.js";

type Composition = readonly [decomposed: string, composed: string];

/** The decomposed forms of a term's letters, and after them those of the other letters that a mark makes of these. */
export function findCompositions({ letters, spellings }: SpelledTerm): Composition[] {
  const own = spellings.flatMap(({ start, end, first, rest }) =>
    rest ? first.map((base): Composition => [base + rest, letters.slice(start, end).join("")]) : [],
  );
  const others = spellings.flatMap(({ end, first, rest }) => {
    // Between two letters, any mark but an accent breaks the match by itself.
    const marks = changingMarks(letters[end - 1]).filter(
      (it) => !rest && (end === letters.length || !fold(it)),
    );
    return first.flatMap((base) =>
      marks.map((mark): Composition => [base + mark, fold(base + mark)]),
    );
  });
  return [...new Map([...own.sort(([a], [b]) => b.length - a.length), ...others])];
}

/** No character folds to more letters. */
const width = 3;
/** The commonest characters that need no step of their own, in the order in which `ltrim` tries them. */
const plain = "' etaoinsrhldcumfpgwybvkxjqz.,-0123456789'";
/** Up to this many variants of a term's letters are tried before the text's own characters. */
const fewVariants = 24;

/** Folds a text as far as the term can tell, and looks for the term in it. */
export function createFoldingTest(
  { letters, spellings }: SpelledTerm,
  compositions: readonly Composition[],
  hasMarks: ((value: SQL) => SQL) | undefined,
): (value: SQL) => SQL {
  const withFolded = createFolding(spellings, compositions, hasMarks);
  return (value) =>
    sql`exists (${withFolded(value)} select 1 from lw_folded where instr(t, ${inline(letters.join(""))}))`;
}

/**
 * Gives the `with` clause of `lw_folded`, whose last row has the folded text as `t`, and an empty `todo`.
 * It is recursive, since nested calls of `replace` would exceed SQLite's depth of expressions.
 */
export function createFolding(
  spellings: SpelledTerm["spellings"],
  compositions: readonly Composition[],
  hasMarks: ((value: SQL) => SQL) | undefined,
): (value: SQL) => SQL {
  const characters = new Set(spellings.flatMap(({ first, rest }) => (rest ? [] : first)));
  const variants = [...characters].filter((it) => fold(it) !== it && !/[A-Z]/.test(it));
  const keys = [...variants, ...charactersIn(accentRange)];
  // One parameter holds the characters, and then what each becomes, padded with spaces.
  const map =
    keys.join("") +
    keys.map((it) => [...fold(it), " ", " ", " "].slice(0, width).join("")).join("");
  const [size, next] = [keys.length, "substr(todo, 1, 1)"];
  const target = `rtrim(substr(map, ${size + 1 - width} + instr(map, ${next}) * ${width}, ${width}))`;
  // Each step replaces one of the text's characters. If it has more than the map, those of the map take over.
  const todo = variants.length <= fewVariants ? `substr(map, 1, ${variants.length}) || t` : "t";
  const first = `select t, ltrim(${todo}, ${plain}), 0 from lw_text, lw_map`;
  const replaced = `case when instr(map, ${next}) between 1 and ${size} then replace(t, ${next}, ${target}) else t end`;
  const rest = `case when step = ${size} then substr(map, 1, ${size}) else ltrim(replace(todo, ${next}, ''), ${plain}) end`;
  const step = `select ${replaced}, ${rest}, step + 1 from lw_folded, lw_map where todo <> ''`;
  const folding = sql.raw(`lw_folded(t, todo, step) as (${first} union all ${step})`);
  return (value) => {
    const text = hasMarks
      ? composed(value, compositions, hasMarks(value))
      : sql`lw_text(t) as (select lower(${value}))`;
    return sql`with recursive lw_map(map) as (select ${map}), ${text}, ${folding}`;
  };
}

function composed(value: SQL, compositions: readonly Composition[], hasMarks: SQL): SQL {
  const first = sql`select lower(${value}), case when ${hasMarks} then ${JSON.stringify(compositions)} else '[]' end`;
  const step = sql`select replace(t, json_extract(pairs, '$[0][0]'), json_extract(pairs, '$[0][1]')), json_remove(pairs, '$[0]') from lw_composing where pairs <> '[]'`;
  return sql`lw_composing(t, pairs) as (${first} union all ${step}), lw_text as (select t from lw_composing where pairs = '[]')`;
}
