import type { Fields, List } from "@listwise/core";
import type { ContractSpec } from "../random/contracts.js";
import type { Dice } from "../random/dice.js";
import { anyFilter, anyRequest, anySummaries } from "../random/inputs.js";
import { forge, forgePosition } from "./forge.js";
import { anyOdd, spoilText, spoilUrl, spoilValue } from "./spoil.js";

/** What a client sends: typed input, or a query string. */
export type Case = { readonly input: unknown } | { readonly search: string };

/** A cursor that a list has given out, and the input that it was for. */
export interface Issued {
  readonly input: object;
  readonly cursor: string;
}

export function anyTyped(dice: Dice, contract: ContractSpec): Case {
  const input = anyInput(dice, contract);
  if (dice.oneIn(6)) return { input };
  if (dice.oneIn(3)) return { input: spoilValue(dice, input) };
  return { input: { ...input, filter: spoilValue(dice, anyFilter(dice, contract.fields)) } };
}

export function anyUrl(dice: Dice, contract: ContractSpec, list: List<Fields>): Case {
  return { search: spoilUrl(dice, `${list.toSearchParams(anyInput(dice, contract))}`) };
}

/** `others` come from other lists, and from other sorts and filters of this one. */
export function anyCursor(dice: Dice, { input, cursor }: Issued, others: readonly Issued[]): Case {
  const forged = () => forgePosition(cursor, dice.below(4), anyOdd(dice));
  const spoil = dice.pick([
    forged,
    forged,
    forged,
    () => spoilText(dice, cursor),
    () => dice.pick(others).cursor,
    () => forge(cursor, (parts) => [spoilValue(dice, parts)].flat()),
  ]);
  return { input: { ...input, cursor: spoil() } };
}

function anyInput(dice: Dice, contract: ContractSpec): object {
  return {
    ...anyRequest(dice, contract),
    ...(dice.oneIn(4) && { limit: 7, page: 1 + dice.below(2) }),
    ...(dice.oneIn(4) && anySummaries(dice, contract)),
  };
}
