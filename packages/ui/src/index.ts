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
export type { ListColumn } from "./table/columns.js";
export { ListHighlight } from "./table/highlight.js";
export { ListColumnMenu } from "./table/list-column-menu.js";
export { ListTable } from "./table/list-table.js";
export { type ListColumns, useListColumns } from "./table/use-list-columns.js";
export type { ListMessages } from "./text/messages.js";
export { ListTextProvider } from "./text/settings.js";
