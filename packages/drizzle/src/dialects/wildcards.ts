import type { TextPattern } from "@listwise/core/backend";
import { spellOut } from "@listwise/core/internal/storage";

/** For `like … escape '!'`. A backslash would itself need escaping, by rules that MySQL can switch. */
export function likePattern({ text, at }: TextPattern): string {
  return anchored(text.replace(/[!%_]/g, "!$&"), at, "%");
}

/** Ignoring case is spelled out, as in `[Éé]`, because SQLite's own folding stops at ASCII. */
export function globPattern(pattern: TextPattern): string {
  const body = spellOut(pattern, escapeGlob);
  return anchored(body, pattern.at, "*");
}

export function escapeGlob(character: string): string {
  return character.replace(/[*?[]/, "[$&]");
}

function anchored(body: string, at: TextPattern["at"], anything: string): string {
  const before = at === "end" || at === "anywhere" ? anything : "";
  const after = at === "start" || at === "anywhere" ? anything : "";
  return before + body + after;
}
