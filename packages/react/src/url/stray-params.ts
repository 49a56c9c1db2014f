import type { ListIssue } from "@listwise/core";
import { isOperator, type Model } from "@listwise/core/internal/contract";
import { nearMiss } from "@listwise/core/internal/data";
import { checkSearchParams, ownsKey, withoutEntity } from "@listwise/core/internal/request";
import { viewKeys } from "../state/list-params.js";

/**
 * Reports the parameters that were surely meant for the list, but that it does not read: a misspelt
 * name, or a link that was cut off. In doubt, a parameter is the app's own.
 */
export function findStrayParams(address: string, model: Model, prefix: string): ListIssue[] {
  const parts = address.replace(/^\?/, "").split("&");
  return [...new URLSearchParams(address)].flatMap(
    ([written, text], index, { length }): ListIssue[] => {
      const whole = withoutEntity(written);
      if (!whole.startsWith(prefix)) return [];
      const key = whole.slice(prefix.length);
      if (viewKeys.includes(key)) return [];
      const isCut = index === length - 1 && /^[^=]+$/.test(`${parts.at(-1)}`) && !key.includes("=");
      if (isCut && (ownsKey(key, model) || startsName(key, model))) {
        const message = `The link is cut off at "${key}".`;
        return [{ code: "invalid_value", path: [written], message, input: key }];
      }
      if (!text || ownsKey(key, model) || !isMisspelt(key, text, model)) return [];
      const message = `Unknown parameter "${key}".`;
      return [{ code: "unknown_field", path: [written], message, input: key.replace(/__.*/s, "") }];
    },
  );
}

function listNames({ roots, inputKeys }: Model): string[] {
  return [...roots.map(({ name }) => name), ...inputKeys];
}

function startsName(key: string, model: Model): boolean {
  return key.length > 4 && listNames(model).some((name) => name.startsWith(key));
}

function isMisspelt(key: string, text: string, model: Model): boolean {
  const [, name = "", rest = ""] = /^(.*?)((?:\.|__).*)?$/s.exec(key) ?? [];
  // An app has no use for such an operator. Another list's prefix would end in a sign.
  if (/^[a-z][a-z\d]*$/i.test(name) && isOperator(rest.slice(2))) return true;
  const meant = nearMiss(name, listNames(model));
  if (!meant || name.endsWith(meant)) return false;
  // An app's short name is often one letter from a field's, as "code" is from "mode".
  const letters = (it: string) => [...it.toLowerCase()].sort().join();
  const isSlip = name.length > 6 || meant === "sort" || rest || letters(name) === letters(meant);
  const { issues } = checkSearchParams(new URLSearchParams({ [meant + rest]: text }), model);
  return !!isSlip && issues.every(({ code }) => code === "required");
}
