/** Joins items with commas. As in CSV, an item is quoted where needed and its quotes are doubled. */
export function joinList(items: readonly string[]): string {
  return items
    .map((item) => (/^$|^\s|\s$|[",]/.test(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join(",");
}

/** Spaces around items and empty unquoted items are dropped. Undefined if the quotes are wrong. */
export function splitList(text: string): string[] | undefined {
  const items: string[] = [];
  const item = /\s*(?:"([^"]*(?:""[^"]*)*)"\s*|([^\s",][^,]*))?(?:,|$)/y;
  while (item.lastIndex < text.length) {
    const match = item.exec(text);
    if (!match) return undefined;
    const value = match[1]?.replaceAll('""', '"') ?? match[2]?.trimEnd();
    if (value !== undefined) items.push(value);
  }
  return items;
}
