import { toBackend } from "../backend/adapter.js";
import { checkSearch } from "../backend/check-search.js";
import { checkSummaries } from "../backend/check-summaries.js";
import { checkComputed } from "../backend/computed.js";
import type { Backend, Source } from "../backend/legacy.js";
import type { BackendDefinition, BackendTypes, Structure } from "../backend/source.js";
import type { AnyList } from "../contract/any-list.js";
import { ListContractError } from "../contract/contract-error.js";
import { checkContract } from "./check-contract.js";

/** Binds a contract to a backend. `bind` runs at once, so that a wrong binding throws at start-up. */
export function defineSource<TList extends AnyList, TTypes extends BackendTypes>(
  list: TList,
  bind: (structure: Structure) => BackendDefinition<TTypes> | Backend<TTypes>,
): Source<TList, TTypes> {
  if (list["~model"].loose?.isBound === false) {
    throw new ListContractError("A loose list needs a Drizzle or a MongoDB source.");
  }
  checkContract(list["~model"]);
  const backend = toBackend(bind(list["~model"]));
  checkSearch(list["~model"].fields, backend);
  checkComputed(list["~model"], backend);
  checkSummaries(list["~model"].fields, backend);
  return { list, backend };
}
