import { Dialog } from "@base-ui/react/dialog";
import type { Model } from "@listwise/core/internal/contract";
import { checkInput } from "@listwise/core/internal/request";
import { type ReactNode, type RefObject, type SyntheticEvent, useState } from "react";
import { type FilterPart, withoutPart, withPart } from "../filters/split-filter.js";
import { getModel, type StateResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { GroupEditor } from "./group-editor.js";
import { createFirstRules, createRule, finishTree, hasErrors } from "./rules.js";
import { type Group, writeTree } from "./tree.js";

export interface GroupEdit {
  readonly group: Group;
  /** The part of the filter that the group replaces, unless it is new. */
  readonly part?: FilterPart;
}

/** A new group with one rule for this field, or with two of the list's first fields. */
export function createGroup(path: string | undefined, model: Model): Group {
  const children = path ? [createRule(path, model)] : createFirstRules("", model, 2);
  return { match: "any", children };
}

interface GroupDialogProps {
  readonly list: StateResult;
  readonly edit: GroupEdit;
  readonly finalFocus: RefObject<HTMLElement | null>;
  onClose(): void;
}

/** Edits a group as a draft, since half of an either/or would show the wrong rows. */
export function GroupDialog({ list, edit, finalFocus, onClose }: GroupDialogProps): ReactNode {
  const { messages, root } = useTexts(list);
  const model = getModel(list);
  const [group, setGroup] = useState(edit.group);
  const [hasTried, setTried] = useState(false);

  const others = edit.part ? withoutPart(list.input.filter, edit.part) : list.input.filter;
  const isValid = !hasErrors(group, model);
  const [finished] = isValid ? finishTree(group, model) : [];
  const filter = finished ? withPart(others, writeTree(finished, model)) : others;
  const isTooLarge = checkInput({ filter }, model).issues.some(
    ({ code }) => code === "too_complex",
  );

  function apply(event: SyntheticEvent) {
    event.preventDefault();
    // React would pass it on to any form around the list.
    event.stopPropagation();
    setTried(true);
    if (!isValid || isTooLarge) return;
    list["~update"](() => ({ filter }));
    onClose();
  }

  return (
    <Dialog.Root open disablePointerDismissal onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Backdrop {...root("lw-backdrop")} />
        <Dialog.Popup {...root("lw-dialog")} finalFocus={finalFocus}>
          <form className="lw-dialog-form" noValidate onSubmit={apply}>
            <Dialog.Title className="lw-title">{messages.groupTitle}</Dialog.Title>
            <GroupEditor
              list={list}
              node={group}
              scope=""
              showsErrors={hasTried}
              onChange={setGroup}
            />
            {isTooLarge && (
              <span className="lw-error" role="alert">
                {messages.tooComplex}
              </span>
            )}
            <div className="lw-actions" data-align="end">
              <Dialog.Close className="lw-button">{messages.cancel}</Dialog.Close>
              <button type="submit" className="lw-button" data-variant="primary">
                {messages.apply}
              </button>
            </div>
          </form>
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
