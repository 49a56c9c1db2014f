import type { Count } from "./messages.js";

type Forms = { readonly [TRule in Intl.LDMLPluralRule]?: string } & { readonly other: string };

/** A message for a count, by the language's plural rules. `#` stands for the count's text. */
export function plural(language: string, forms: Forms): (count: Count) => string {
  return ({ value, text }) => {
    // Some languages have a form for "2 million", which goes by the word and not by the value.
    const isInWords = value >= 1e6 && !/\p{Nd}\+?$/u.test(text);
    const alike = isInWords ? 1e6 : value < 1e6 ? value : 100 + (value % 100);
    // A form without the number, such as "two results", would hide that a total is capped.
    const form = forms[new Intl.PluralRules(language).select(alike)];
    const fits = form && (form.includes("#") || !text.endsWith("+"));
    return (fits ? form : forms.other).replace("#", () => text);
  };
}
