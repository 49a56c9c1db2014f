import { apostrophes, foldCluster, joiners, keyboardTwins } from "./fold.js";

/** The reverse of `fold`, read from the runtime's Unicode data when the first search needs it. */
export interface UnicodeTables {
  /** The characters that fold to a letter, such as `a`, `A` and `á`, if it is not the only one. */
  readonly variants: ReadonlyMap<string, readonly string[]>;
  /** The characters that fold to several letters, such as `ß` for `ss`. */
  readonly ligatures: ReadonlyMap<string, readonly string[]>;
  /** The marks that make another letter of a letter, as a breve makes й of и. */
  readonly changingMarks: ReadonlyMap<string, readonly string[]>;
}

/** Nothing beyond Unicode's first three planes has case or a decomposition. */
const scanLimit = 0x30000;
const blockSize = 128;

let tables: UnicodeTables | undefined;

export function getUnicodeTables(): UnicodeTables {
  tables ??= readTables();
  return tables;
}

function readTables(): UnicodeTables {
  const [variants, ligatures, changingMarks] = [createTable(), createTable(), createTable()];
  for (const character of foldableCharacters()) {
    const folded = foldCluster(character);
    const { length } = [...folded];
    if (length > 0 && folded !== character)
      add(length > 1 ? ligatures : variants, folded, character);
    const parts = [...character.normalize("NFD")];
    const mark = parts.pop();
    if (mark && parts.length > 0 && folded === character) {
      add(changingMarks, parts.join("").normalize("NFC"), mark);
    }
  }
  add(variants, "-", " ");
  for (const [letter, others] of variants) others.push(letter);
  return { variants, ligatures, changingMarks };
}

/** All that have case or a decomposition, but for the 11,172 Korean syllables, which follow one rule. */
function* foldableCharacters(): Generator<string> {
  yield* [...apostrophes, ...joiners, ...Object.keys(keyboardTwins)];
  const codes = new Array<number>(blockSize);
  for (let first = 0; first < scanLimit; first += blockSize) {
    for (let offset = 0; offset < blockSize; offset++) codes[offset] = first + offset;
    const block = String.fromCodePoint(...codes).replace(/[가-힣]/g, "");
    if (block.toUpperCase().normalize("NFD") === block && block.toLowerCase() === block) continue;
    for (const character of block) {
      const isCased = character.toUpperCase() !== character.toLowerCase();
      if (isCased || character.normalize("NFD") !== character) yield character;
    }
  }
}

function createTable(): Map<string, string[]> {
  return new Map();
}

function add(table: Map<string, string[]>, key: string, value: string): void {
  const values = table.get(key) ?? [];
  table.set(key, values);
  values.push(value);
}
