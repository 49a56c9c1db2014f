export { listErrors } from "./list-errors.js";
export { listIssues } from "./list-issues.js";
export { listProcedure } from "./list-procedure.js";
