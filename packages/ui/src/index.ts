export type { ListColumn } from "./columns/columns.js";
export { ListColumnMenu } from "./columns/list-column-menu.js";
export { type ListColumns, useListColumns } from "./columns/use-list-columns.js";
export { ListCombobox } from "./combobox/list-combobox.js";
export { ListFilter } from "./filters/list-filter.js";
export { ListFilters } from "./filters/list-filters.js";
export type { FilterEditorProps, ListFilterOption } from "./filters/types.js";
export { ListExport } from "./list-export.js";
export { ListIssues } from "./list-issues.js";
export { ListPager } from "./list-pager.js";
export { ListScreen } from "./list-screen.js";
export { ListSearch } from "./list-search.js";
export { ListView } from "./list-view.js";
export { ListSelectionBar } from "./selection/list-selection-bar.js";
export {
  type ListSelection,
  type SelectedRows,
  useListSelection,
} from "./selection/use-list-selection.js";
export type { ListStorage } from "./storage/store.js";
export { ListHighlight } from "./table/highlight.js";
export { ListTable } from "./table/list-table.js";
export type { ListMessages } from "./text/messages.js";
export { ListTextProvider } from "./text/settings.js";
export type { ListTab } from "./views/use-tabs.js";
