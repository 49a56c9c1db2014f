import type { ReactNode } from "react";
import { type FilterNode, listRules } from "../groups/tree.js";
import { RequestNote } from "../request-note.js";
import { getModel, type StateResult } from "../result.js";
import { describeTree } from "../text/describe-filter.js";
import { Text } from "../text/text.js";
import { Chip } from "./chip.js";
import { useLabels } from "./use-labels.js";

interface GroupChipProps {
  readonly list: StateResult;
  readonly node: FilterNode;
  onEdit(): void;
  onRemove(): void;
}

/** A group in words, which open its dialog. */
export function GroupChip({ list, node, onEdit, onRemove }: GroupChipProps): ReactNode {
  const { texts, request } = useLabels(list, listRules(node));
  const description = describeTree(node, getModel(list), texts);
  return (
    <>
      <Chip description={description} onRemove={onRemove}>
        <button type="button" className="lw-chip-face" aria-haspopup="dialog" onClick={onEdit}>
          <Text className="lw-chip-value">{description}</Text>
        </button>
      </Chip>
      <RequestNote request={request} failure={texts.messages.labelsFailed} />
    </>
  );
}
