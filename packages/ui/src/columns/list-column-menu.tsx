"use client";

import { Popover } from "@base-ui/react/popover";
import { searchRanges } from "@listwise/core";
import { type ReactNode, useRef, useState } from "react";
import { Checklist } from "../filters/option-list.js";
import { Icon } from "../icon.js";
import { Popup } from "../popup.js";
import { useTextSettings } from "../text/settings.js";
import { Text } from "../text/text.js";
import { ColumnArranger } from "./column-arranger.js";
import type { AnyColumns, ListColumns } from "./use-list-columns.js";

interface ColumnMenuProps {
  readonly columns: ListColumns;
}

/** A menu that shows, hides, resizes, pins and moves columns. The last one cannot be hidden. */
export function ListColumnMenu({ columns }: ColumnMenuProps): ReactNode {
  const settings = useTextSettings();
  const trigger = useRef<HTMLButtonElement>(null);
  return (
    <Popover.Root>
      <Popover.Trigger ref={trigger} {...settings.root("lw-button lw-roomy")}>
        <Icon name="columns" />
        {settings.messages.columns}
      </Popover.Trigger>
      <Popup trigger={trigger} label={settings.messages.columns} align="end">
        <ColumnPanes columns={columns as AnyColumns} />
      </Popup>
    </Popover.Root>
  );
}

function ColumnPanes({ columns }: { columns: AnyColumns }): ReactNode {
  const { messages } = useTextSettings();
  const [isArranging, setArranging] = useState(false);
  const { all, "~arranger": arranger } = columns;
  if (!arranger) return <ColumnPicker columns={columns} />;
  return (
    <>
      {isArranging ? (
        <ColumnArranger columns={all} arranger={arranger} />
      ) : (
        <ColumnPicker columns={columns} />
      )}
      <div className="lw-popup-foot">
        <button type="button" className="lw-button" data-variant="ghost" onClick={arranger.reset}>
          {messages.resetColumns}
        </button>
        <button type="button" className="lw-button" onClick={() => setArranging(!isArranging)}>
          <Text>{isArranging ? messages.showOrHide : messages.arrange}</Text>
        </button>
      </div>
    </>
  );
}

function ColumnPicker({ columns }: ColumnMenuProps): ReactNode {
  const { messages } = useTextSettings();
  const [search, setSearch] = useState("");
  const shown = columns.all.filter(({ hidden }) => !hidden).map(({ id }) => id);
  const found = columns.all.filter(
    ({ header }) => !search.trim() || searchRanges(header, search).length > 0,
  );
  return (
    <Checklist
      label={messages.columns}
      options={found.map(({ id, header, hidden }) => ({
        key: id,
        content: <span className="lw-option-label">{header}</span>,
        isDisabled: !hidden && shown.length === 1,
      }))}
      checkedKeys={shown}
      onToggle={(id) => columns.setHidden(id, shown.includes(id))}
      search={search}
      onSearch={setSearch}
      note={found.length === 0 && messages.noOptions}
    />
  );
}
