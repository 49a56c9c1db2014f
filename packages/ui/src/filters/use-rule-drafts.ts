import type { FieldNode } from "@listwise/core/backend";
import { isSameValue, toJson } from "@listwise/core/internal/data";
import { useState } from "react";
import { finishTyping } from "../groups/edit-rule.js";
import type { Rule } from "../groups/tree.js";
import { getModel, type StateResult } from "../result.js";
import { useTextSettings } from "../text/settings.js";
import { readFieldRules, withFieldRules } from "./field-rules.js";
import { listFirstRules } from "./first-rules.js";

export interface RuleDrafts {
  /** With the empty ones, and those whose text is wrong. */
  readonly rules: readonly Rule[];
  /** Takes each rule in its old place. A change that is typed waits for a pause. */
  change(rules: readonly Rule[], isTyped?: boolean): void;
  /** For when the editor closes. Text that is wrong stays, with its reason. */
  finish(): void;
  discard(): void;
}

interface State {
  readonly rules: readonly Rule[];
  /** Each rule as it last was valid. */
  readonly applied: readonly (Rule | undefined)[];
  /** Stands for the filter's rules that go with these. Undefined until the filter has taken a change. */
  readonly stamp: string | undefined;
}

/** A field's rules as its editor shows them. Each reaches the filter as soon as it is valid. */
export function useRuleDrafts(list: StateResult, field: FieldNode): RuleDrafts {
  const model = getModel(list);
  const { locale } = useTextSettings();
  const given = readFieldRules(list.input.filter, field, model);
  const stamp = toJson([given, list["~clearCount"]]);
  const [state, setState] = useState<State>();
  // Any other change has come from elsewhere, such as the Back button.
  if (state && state.stamp !== stamp) setState(state.stamp ? undefined : { ...state, stamp });
  const rules = state?.rules ?? listFirstRules(given, field, model);
  const before = state?.applied ?? rules;

  const listSet = (all: State["applied"]) =>
    all.flatMap((rule) => (rule?.operand === undefined ? [] : { ...rule, typed: undefined }));
  function change(next: readonly Rule[], isTyped = false) {
    const applied = next.map((rule, at) => (rule.typed?.isValid === false ? before[at] : rule));
    const isNew = !isSameValue(listSet(applied), listSet(before));
    setState({ rules: next, applied, stamp: isNew ? undefined : stamp });
    if (!isNew) return;
    list["~update"](
      ({ filter }) => ({ filter: withFieldRules(filter, listSet(applied), { field, model }) }),
      { typingIn: isTyped ? field.path : undefined },
    );
  }

  return {
    rules,
    change,
    finish() {
      const finished = rules.map((rule) => finishTyping(rule, { model, locale }));
      change(finished);
      if (!finished.some(({ typed }) => typed?.error)) setState(undefined);
    },
    discard: () => setState(undefined),
  };
}
