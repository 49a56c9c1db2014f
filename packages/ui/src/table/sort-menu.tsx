import { Popover } from "@base-ui/react/popover";
import { readSortKey } from "@listwise/core/internal/contract";
import { type ReactNode, useRef } from "react";
import type { Column } from "../columns/columns.js";
import { Icon } from "../icon.js";
import { noForm } from "../no-form.js";
import { Popup } from "../popup.js";
import { getModel, type StateResult } from "../result.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";

/** Sorts by one field or several, where there are no headers to click. */
export function SortMenu({
  list,
  columns,
}: {
  list: StateResult;
  columns: readonly Column[];
}): ReactNode {
  const { messages, ...texts } = useTexts(list);
  const trigger = useRef<HTMLButtonElement>(null);
  const { fields, limits, rank } = getModel(list);
  const paths = fields.filter(({ sortable }) => sortable).map(({ path }) => path);
  if (paths.length === 0) return null;
  const label = (path: string) =>
    columns.find(({ id }) => id === path)?.header ?? texts.label(path);
  const { sort, search } = list.input;
  const keys = sort.map(readSortKey);
  const hasRoom = keys.length < Math.min(paths.length, limits.sortFields);
  const setAt = (at: number, key: string) =>
    list.setSort([...sort.slice(0, at), ...(key ? [key] : []), ...sort.slice(at + 1)]);
  return (
    <Popover.Root>
      <Popover.Trigger ref={trigger} className="lw-button lw-sort-menu" data-variant="ghost">
        <Icon name={keys[0]?.direction ?? "unsorted"} />
        <span>{messages.sortBy}</span>
        <Text className="lw-chip-value">{` ${keys.map(({ path }) => label(path)).join(", ")}`}</Text>
      </Popover.Trigger>
      <Popup trigger={trigger} label={messages.sortBy}>
        <div className="lw-form">
          {[...keys, ...(hasRoom ? [undefined] : [])].map((key, at) => {
            const isDescending = key?.direction === "desc";
            const others = keys.filter((it) => it !== key).map(({ path }) => path);
            const offered = [...new Set([...paths, ...(key ? [key.path] : [])])];
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: a select keeps the focus as its field changes.
              <div key={at} className="lw-sort-key">
                <label className="lw-label">
                  {at === 0 ? messages.sortBy : messages.thenBy}
                  <select
                    className="lw-input"
                    form={noForm}
                    value={key?.path ?? ""}
                    onChange={({ target: { value } }) =>
                      setAt(at, value && isDescending ? `-${value}` : value)
                    }
                  >
                    <option value="">
                      {at === 0 && rank && search ? messages.bestMatchFirst : messages.none}
                    </option>
                    {offered
                      .filter((path) => !others.includes(path))
                      .map((path) => (
                        <option key={path} value={path}>
                          {label(path)}
                        </option>
                      ))}
                  </select>
                </label>
                {key && (
                  <button
                    type="button"
                    className="lw-button"
                    onClick={() => setAt(at, isDescending ? key.path : `-${key.path}`)}
                  >
                    <Icon name={key.direction} />
                    <Text>{isDescending ? messages.descending : messages.ascending}</Text>
                  </button>
                )}
              </div>
            );
          })}
        </div>
      </Popup>
    </Popover.Root>
  );
}
