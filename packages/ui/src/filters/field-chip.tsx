import { Popover } from "@base-ui/react/popover";
import { operators } from "@listwise/core/internal/contract";
import { isSameValue } from "@listwise/core/internal/data";
import { bindField } from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import { Icon } from "../icon.js";
import { Popup } from "../popup.js";
import type { StateResult } from "../result.js";
import { describeConditions } from "../text/describe-filter.js";
import { useTexts } from "../text/use-texts.js";
import { useSummary } from "../use-summary.js";
import { Chip } from "./chip.js";
import { FieldEditor } from "./field-editor.js";
import type { AnyFilter, FilterEditorProps } from "./types.js";
import { unsetAll } from "./unset-all.js";

interface FieldChipProps extends AnyFilter {
  readonly list: StateResult;
  readonly isOpen: boolean;
  onOpenChange(isOpen: boolean): void;
  /** Where the focus goes if the chip vanishes with its conditions. Without it, the chip stays. */
  readonly fallback?: { readonly current: HTMLElement | null } | undefined;
}

/** A field's conditions in words, which open their editor. */
export function FieldChip({
  list,
  path,
  editor: Editor,
  isOpen,
  onOpenChange,
  fallback,
}: FieldChipProps): ReactNode {
  const texts = useTexts(list);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const { field, conditions, change } = bindField(list, path, operators);
  const isActive = Object.keys(conditions).length > 0;

  // The filter has only the ids. Their labels come with the facet.
  const inPage = list.facets?.[path];
  const fetched = useSummary(list, isActive && !!field.facetLabel && !inPage && { facets: [path] });
  const findLabel = (value: unknown) =>
    (inPage ?? fetched.data?.facets?.[path])?.find((it) => isSameValue(it.value, value))?.label;
  const summary = describeConditions(conditions, field, {
    ...texts,
    value: (value) => findLabel(value) ?? texts.value(value, field),
  });

  const setConditions: FilterEditorProps<object>["setConditions"] = (next, { debounce } = {}) =>
    change((latest) => ({ ...unsetAll(latest), ...next }), debounce ? path : undefined);
  const label = texts.label(path);
  return (
    <Popover.Root open={isOpen} onOpenChange={onOpenChange}>
      <Chip
        description={isActive ? `${label} ${summary}` : undefined}
        onRemove={() => {
          (fallback?.current ?? trigger)?.focus();
          setConditions({});
        }}
      >
        <Popover.Trigger ref={setTrigger} className="lw-chip-face">
          {!isActive && <Icon name="plus" />}
          <span className="lw-chip-label">{label}</span>{" "}
          {isActive && <span className="lw-chip-value">{summary}</span>}
        </Popover.Trigger>
      </Chip>
      <Popup
        texts={texts}
        label={label}
        finalFocus={() => (!isActive && fallback?.current) || true}
      >
        {Editor ? (
          <div className="lw-form">
            <Editor conditions={conditions} setConditions={setConditions} />
          </div>
        ) : (
          <FieldEditor list={list} field={field} />
        )}
      </Popup>
    </Popover.Root>
  );
}
