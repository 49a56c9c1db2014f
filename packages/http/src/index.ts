export type { CsvColumn } from "./csv/columns.js";
export { csvResponse } from "./csv/csv-response.js";
export { type ListHandlerOptions, listHandler } from "./list-handler.js";
export { openApiOperation } from "./openapi/operation.js";
export type {
  JsonSchema,
  OpenApiOperation,
  OpenApiParameter,
  OpenApiResponse,
} from "./openapi/types.js";
export { problemResponse } from "./problems.js";
