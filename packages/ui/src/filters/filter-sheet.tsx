import { Dialog } from "@base-ui/react/dialog";
import { type ReactNode, useRef } from "react";
import { Icon } from "../icon.js";
import { getModel, type QueryResult } from "../result.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";
import { usePortal } from "../use-portal.js";
import { splitFilter } from "./split-filter.js";

/** One button that opens all the filters, where their chips would take several lines. */
export function FilterSheet({
  list,
  children,
}: {
  list: QueryResult;
  children: ReactNode;
}): ReactNode {
  const { messages, root, number, ...texts } = useTexts(list);
  const trigger = useRef<HTMLButtonElement>(null);
  const portal = usePortal(trigger);
  const model = getModel(list);
  if (model.fields.every(({ operators }) => operators.length === 0)) return null;
  const { length } = splitFilter(list.input.filter, model);
  const total = list.isUpdating ? undefined : texts.total(list);
  return (
    <Dialog.Root>
      <Dialog.Trigger ref={trigger} className="lw-button">
        <Icon name="filter" />
        <span>{messages.filters}</span>
        {length > 0 && <Text className="lw-tally">{` ${number(length)}`}</Text>}
      </Dialog.Trigger>
      <Dialog.Portal {...portal}>
        <Dialog.Backdrop {...root("lw-backdrop")} />
        <Dialog.Popup {...root("lw-dialog lw-sheet")}>
          <div className="lw-sheet-head">
            <Dialog.Title className="lw-title">{messages.filters}</Dialog.Title>
            <span className="lw-muted" role="status">
              {total && <Text>{messages.total(total)}</Text>}
            </span>
            <Dialog.Close className="lw-button" data-variant="primary">
              {messages.done}
            </Dialog.Close>
          </div>
          {children}
        </Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
