import { type AnyList, ListContractError } from "@listwise/core";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import type * as z from "zod";
import { problemType } from "../problems.js";
import { conditionParameters } from "./condition-parameters.js";
import { listParameters } from "./list-parameters.js";
import { pageSchemas, reference } from "./page-schemas.js";
import { problemSchemas } from "./problem-schemas.js";
import type { OpenApiOperation } from "./types.js";

/**
 * Describes what `listHandler` serves for a list, in OpenAPI 3.1.
 *
 * @example
 * const { operation, schemas } = openApiOperation(userList, { name: "User" });
 * const document = {
 *   openapi: "3.1.0",
 *   info: { title: "Users", version: "1" },
 *   paths: { "/users": { get: operation } },
 *   components: { schemas },
 * };
 */
export function openApiOperation(
  list: AnyList,
  options: {
    /** The name of the item's schema. `User` also gives `UserPage`. */
    readonly name: string;
    /** The item, if the resolver returns another than the contract's. */
    readonly item?: z.core.$ZodType | undefined;
  },
): OpenApiOperation {
  assertKnownKeys(options, ["name", "item"], "openApiOperation");
  const { name, item } = options;
  if (!/^[\w.-]+$/.test(name ?? "") || Object.hasOwn(problemSchemas(), name)) {
    throw new ListContractError(`"${name}" cannot name a schema. Give a word such as User.`);
  }
  const model = list["~model"];
  const { leading, trailing } = listParameters(model);
  const problem = (description: string) => ({
    description,
    content: { [problemType]: { schema: reference("ListProblem") } },
  });
  const link = "The `next`, `prev`, `first` and `last` pages, where there are such.";
  return {
    operation: {
      parameters: [...leading, ...conditionParameters(model), ...trailing],
      responses: {
        200: {
          description: "A page of the matching rows.",
          headers: { Link: { description: link, schema: { type: "string" } } },
          content: { "application/json": { schema: reference(`${name}Page`) } },
        },
        422: problem("Some parameters are wrong."),
        500: problem("The server failed."),
        504: problem("The request took longer than its time limit."),
      },
    },
    schemas: { ...pageSchemas(model, name, item), ...problemSchemas() },
  };
}
