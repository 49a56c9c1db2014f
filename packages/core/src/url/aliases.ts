import { ListContractError } from "../contract/contract-error.js";
import type { Model } from "../contract/model.js";
import { conditionKey, conditionKeys, isReservedKey, ownsKey } from "./keys.js";

/** Checks a contract's URL names, and gives the key that each one stands for. */
export function resolveAliases(
  aliases: Readonly<Record<string, string>> = {},
  model: Model,
): Map<string, string> {
  return new Map(
    Object.entries(aliases).map(([alias, target]) => {
      if (!/^[\p{L}_][\p{L}\p{N}_-]*$/u.test(alias)) {
        throw new ListContractError(`The alias "${alias}" needs letters, digits, "_" and "-".`);
      }
      if (isReservedKey(alias) || ownsKey(alias, model)) {
        throw new ListContractError(`The alias "${alias}" already has a meaning in the URL.`);
      }
      const key = target.endsWith("__eq") ? conditionKey(target.slice(0, -4), "eq") : target;
      if (conditionKeys(model).includes(key)) return [alias, key];
      throw new ListContractError(
        `The alias "${alias}" stands for "${target}", which the list does not allow. ` +
          "Give a field and one of its operators, as in age__gte.",
      );
    }),
  );
}
