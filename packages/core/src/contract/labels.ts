import { readMetadata } from "./metadata.js";
import type { Model } from "./model.js";

/**
 * What to call a field or relation: its schema's `meta({ title })`, or else its path in words. A
 * title that several fields share comes after their relation's name.
 */
export function findLabel(path: string, { nodes, fields }: Model): string {
  const node = nodes.get(path);
  const title = node?.kind === "field" ? readMetadata(node.schema, "title") : undefined;
  if (!title) return toWords(path);
  const relation = path.split(".").slice(0, -1).join(".");
  const isShared = fields.some(
    (other) => other !== node && readMetadata(other.schema, "title") === title,
  );
  return relation && isShared ? `${toWords(relation)}: ${title}` : title;
}

/** `company.createdAt` gives "Company created at". Capitals that stand together stay. */
export function toWords(name: string): string {
  const words = name.replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2").split(/[\s._-]+/);
  return words
    .map((word) => (/^(id|url)$/i.test(word) ? word.toUpperCase() : word))
    .map((word) => (/^\p{Lu}\p{Ll}/u.test(word) ? word.toLowerCase() : word))
    .join(" ")
    .trim()
    .replace(/^./u, (letter) => letter.toUpperCase());
}
