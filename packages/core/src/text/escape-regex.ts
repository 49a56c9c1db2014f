/** Escapes only what Postgres, PCRE and JavaScript all let be escaped. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
