import { toJson } from "@listwise/core/internal/data";
import { type ReactNode, useRef } from "react";
import { Icon } from "../icon.js";
import { followPlainClick } from "../plain-click.js";
import type { StateResult } from "../result.js";
import type { SavedView } from "../storage/format.js";
import type { StoredSettings } from "../storage/use-settings.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";
import type { Tabs } from "./use-tabs.js";
import { ViewForm } from "./view-form.js";

interface ViewTabsProps {
  readonly list: StateResult;
  readonly tabs: Tabs;
  /** Without it, users cannot save views. */
  readonly stored: StoredSettings | undefined;
}

export function ViewTabs({
  list,
  tabs: { tabs, current, prefer, layout },
  stored,
}: ViewTabsProps): ReactNode {
  const texts = useTexts(list);
  const { messages } = texts;
  const saveButton = useRef<HTMLButtonElement>(null);
  const changeViews = (change: (views: readonly SavedView[]) => SavedView[]) =>
    stored?.change((latest) => ({ ...latest, views: change(latest.views) }));

  function save(name: string) {
    const { filter, search, sort, timeZone } = list.input;
    const input = JSON.parse(
      toJson({ filter, search: search?.trim() || undefined, sort, timeZone }),
    );
    const view = { name, input, groupBy: list["~params"].view.group, layout };
    changeViews((views) =>
      views.some((it) => it.name === name)
        ? views.map((it) => (it.name === name ? view : it))
        : [...views, view],
    );
    prefer(name);
  }

  const saved = current?.saved;
  return (
    <div className="lw-views">
      {/* biome-ignore lint/a11y/useSemanticElements: two lists on a page would give two landmarks of one name. */}
      <div className="lw-tabs" role="group" aria-label={messages.views}>
        {tabs.map((tab) => {
          const { total, totalCapped, totalMargin: margin } = tab.counted ?? {};
          return (
            <a
              key={`${!tab.saved} ${tab.name}`}
              className="lw-tab"
              href={tab.href}
              aria-current={tab === current ? "true" : undefined}
              onClick={followPlainClick(tab.open)}
              suppressHydrationWarning
            >
              <span className="lw-option-label">{tab.name}</span>
              {total !== undefined && (
                <Text className="lw-count">
                  {` ${margin ? texts.shortCount({ count: total, margin }) : texts.count(total, totalCapped).text}`}
                </Text>
              )}
            </a>
          );
        })}
      </div>
      {saved && (
        <ViewForm
          label={messages.editView}
          face={<Icon name="edit" />}
          name={saved.name}
          taken={tabs.filter((it) => it !== current).map(({ name }) => name)}
          onSave={(name) => {
            changeViews((views) =>
              views.map((it) => (it.name === saved.name ? { ...it, name } : it)),
            );
            prefer(name);
          }}
          onDelete={() => {
            saveButton.current?.focus();
            changeViews((views) => views.filter(({ name }) => name !== saved.name));
          }}
        />
      )}
      {stored && (
        <ViewForm
          triggerRef={saveButton}
          label={messages.saveView}
          face={
            <>
              <Icon name="plus" />
              {messages.saveView}
            </>
          }
          taken={tabs.filter((it) => !it.saved).map(({ name }) => name)}
          replaceable={stored.settings.views.map(({ name }) => name)}
          onSave={save}
        />
      )}
    </div>
  );
}
