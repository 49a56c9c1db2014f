// The props of each component at commit c70cd2d. Never edit this file.
// `prefetchNext` is only for a `ListView` that is not infinite, so `list-view.test-d.tsx` checks it.

type Text = "locale" | "dir" | "messages" | "labels" | "valueLabels";
type Table = "list" | "columns" | "label" | "empty" | "rowHref" | "linkComponent" | "onRowClick";
type Screen = Text | Table | "filters" | "actions" | "exportUrl" | "toolbar" | "className";
type State = "url" | "defaults" | "fixedFilter" | "facets" | "stats" | "debounceMs";
type Fetching = "fetcher" | "input" | "counts" | "query" | "infinite";

export interface ReleasedProps {
  ListColumnMenu: "columns";
  ListExport: "list" | "url";
  ListFilter: "list" | "path" | "editor";
  ListFilters: "list" | "filters";
  ListHighlight: "text" | "search" | "field";
  ListIssues: "list";
  ListPager: "list";
  ListScreen: Screen;
  ListSearch: "list";
  ListSelectionBar: "list" | "selection" | "actions";
  ListTable: Table | "selection";
  ListTextProvider: Text | "children";
  ListView: Screen | State | Fetching;
}
