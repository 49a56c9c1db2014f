export { type ListTableOptions, useListTable } from "./use-list-table.js";
