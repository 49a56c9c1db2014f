import { type SQL, sql } from "drizzle-orm";

// Users have this expression in their indexes, which Postgres uses only for the very same one.
// So it must never change, and is not derived from the Unicode data of the runtime.

/** What neither decomposing nor `lower` folds, each above the letter that it becomes. */
const from = "‘’ʻʼðÐøØǿǾđĐħĦłŁŧŦƀɃƚȽƶƵǥǤȼȻɇɆɉɈɍɌɏɎɨƗʉɄᵽⱣⱥȺꝁꝀꞓꞒꞙꞘꞹꞸẞÆǣǢǽǼŒᲀᲁᲂᲃᲄᲅᲆᲇᲈ";
const onto = "''''ddooooddhhllttbbllzzggcceejjrryyiiuuppaakkccffuußæææææœвдосттъѣꙋ";
const ligatures = { ß: "ss", æ: "ae", œ: "oe", ŉ: "'n" };

const asciiTest = "octet_length(@) = length(@)";

/** A text as its search index holds it: much as `fold` of core gives it, but decomposed. */
export const foldedText: (text: SQL) => SQL = fromTemplate(writeFolding());

export const isAscii: (text: SQL) => SQL = fromTemplate(asciiTest);

function writeFolding(): string {
  const translated = replace(`translate(@, ${quote(from)}, ${quote(onto)})`, ligatures);
  // `translate` is slow, and few texts need it.
  const needsIt = `@ collate "C" ~ '[${from}${Object.keys(ligatures).join("")}]'`;
  const decomposed = `normalize(case when ${needsIt} then ${translated} else @ end, NFKD)`;
  const unaccented = `regexp_replace(${decomposed} collate "C", '[' || chr(768) || '-' || chr(879) || ']', '', 'g')`;
  const lower = replace(`lower(${unaccented} collate "default")`, { ı: "i", ς: "σ" });
  return `(case when ${asciiTest} then lower(@ collate "C") collate "default" else ${lower} end)`;
}

function replace(text: string, pairs: Record<string, string>): string {
  return Object.entries(pairs).reduce(
    (inner, pair) => `replace(${inner}, ${pair.map(quote).join(", ")})`,
    text,
  );
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** In a template, `@` stands for the text. */
function fromTemplate(template: string): (text: SQL) => SQL {
  const parts = template.split("@").map((part) => sql.raw(part));
  return (text) => sql.join(parts, text);
}
