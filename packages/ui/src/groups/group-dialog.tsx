import { Dialog } from "@base-ui/react/dialog";
import { checkInput } from "@listwise/core/internal/request";
import { type ReactNode, type RefObject, type SyntheticEvent, useState } from "react";
import { type FilterPart, withoutPart, withPart } from "../filters/split-filter.js";
import { getModel, type StateResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { usePortal } from "../use-portal.js";
import { finishTyping } from "./edit-rule.js";
import { GroupEditor } from "./group-editor.js";
import { createFirstRules, withoutEmptyGroups } from "./rules.js";
import { type Group, listRules, mapRules, writeTree } from "./tree.js";

export interface GroupEdit {
  readonly group: Group;
  /** The part of the filter that the group replaces, unless it is new. */
  readonly part?: FilterPart;
}

/** A new group, with rules for two of the list's first fields. */
export function createGroup(list: StateResult): Group {
  return { match: "any", children: createFirstRules("", list, 2) };
}

interface GroupDialogProps {
  readonly list: StateResult;
  readonly edit: GroupEdit;
  readonly finalFocus: RefObject<HTMLElement | null>;
  onClose(): void;
}

/** Edits a group as a draft, since half of an either/or would show the wrong rows. */
export function GroupDialog({ list, edit, finalFocus, onClose }: GroupDialogProps): ReactNode {
  const { messages, root, locale } = useTexts(list);
  const model = getModel(list);
  const [group, setGroup] = useState(edit.group);
  const [hasTried, setTried] = useState(false);

  const others = edit.part ? withoutPart(list.input.filter, edit.part) : list.input.filter;
  const finished = mapRules(group, (rule) => finishTyping(rule, { model, locale }));
  const isValid = listRules(finished).every(
    ({ operand, typed }) => operand !== undefined && !typed?.error,
  );
  const [whole] = isValid ? withoutEmptyGroups(finished) : [];
  const filter = whole ? withPart(others, writeTree(whole, model)) : others;
  const isTooLarge = checkInput({ filter }, model).issues.some(
    ({ code }) => code === "too_complex",
  );

  function apply(event: SyntheticEvent) {
    event.preventDefault();
    // React would pass it on to any form around the list.
    event.stopPropagation();
    if (edit.part && group === edit.group) return onClose();
    setGroup(finished);
    setTried(true);
    if (!isValid || isTooLarge) return;
    list["~update"](() => ({ filter }));
    onClose();
  }

  return (
    <Dialog.Root open disablePointerDismissal onOpenChange={onClose}>
      <Dialog.Portal {...usePortal(finalFocus)}>
        <Dialog.Backdrop {...root("lw-backdrop")} />
        <Dialog.Popup {...root("lw-dialog")} finalFocus={finalFocus}>
          <form className="lw-dialog-form" noValidate onSubmit={apply}>
            <Dialog.Title className="lw-title">{messages.groupTitle}</Dialog.Title>
            <GroupEditor
              list={list}
              node={group}
              scope=""
              others={others}
              hasTried={hasTried}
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
