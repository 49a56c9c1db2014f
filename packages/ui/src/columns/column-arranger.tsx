import type { ReactNode } from "react";
import { IconButton } from "../icon-button.js";
import { useTextSettings } from "../text/settings.js";
import type { Column } from "./columns.js";
import { startResize } from "./resize.js";
import type { Arranger } from "./use-list-columns.js";

/** In rem. */
const widthStep = 2;

/** Buttons that do what dragging does, for the keyboard and for fingers, and one that pins. */
export function ColumnArranger(props: {
  columns: readonly Column[];
  arranger: Arranger;
}): ReactNode {
  const { arranger } = props;
  const { columnActions: labels } = useTextSettings().messages;
  const shown = props.columns.filter(({ hidden }) => !hidden);
  return (
    <div className="lw-options">
      {shown.map(({ id, header, pinned }, at) => {
        const resize = (change: number) => () =>
          arranger.choose(startResize(arranger.table.current, id)(change));
        const move = (other: Column | undefined) =>
          other && !other.pinned === !pinned ? () => arranger.move(id, other.id) : undefined;
        return (
          // biome-ignore lint/a11y/useSemanticElements: a fieldset's legend cannot be laid out in a row.
          <div key={id} className="lw-arranged" role="group" aria-label={header}>
            <span className="lw-option-label">{header}</span>
            {arranger.table.current && (
              <>
                <IconButton icon="minus" label={labels.narrow} onClick={resize(-widthStep)} />
                <IconButton icon="plus" label={labels.widen} onClick={resize(widthStep)} />
                <IconButton
                  icon="pin"
                  label={labels.pin}
                  aria-pressed={!!pinned}
                  onClick={() => arranger.choose({ [id]: { pinned: !pinned } })}
                />
              </>
            )}
            <IconButton icon="asc" label={labels.moveUp} onClick={move(shown[at - 1])} />
            <IconButton icon="desc" label={labels.moveDown} onClick={move(shown[at + 1])} />
          </div>
        );
      })}
    </div>
  );
}
