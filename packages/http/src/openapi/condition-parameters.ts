import type { ContractNode, FieldNode, FieldType } from "@listwise/core/backend";
import {
  isDeclared,
  isNegative,
  type Model,
  type Operator,
  takesBoolean,
  takesList,
  takesNull,
} from "@listwise/core/internal/contract";
import {
  listConditions,
  listValueNotes,
  nullSuffix,
  operatorMeanings,
  requiredNote,
  valueSchema,
  writeAliasedKey,
} from "@listwise/core/internal/request";
import * as z from "zod";
import { parameter } from "./parameter.js";
import type { JsonSchema, OpenApiParameter } from "./types.js";

/** One parameter for each operator that each field allows. */
export function conditionParameters(model: Model): OpenApiParameter[] {
  return listConditions(model).flatMap(([path, operator]) => {
    const node = model.nodes.get(path);
    if (!node || !isDeclared(node)) return [];
    const name = writeAliasedKey(path, operator, model);
    const described = parameter(
      name,
      describe(node, operator),
      conditionSchema(node, operator, model),
    );
    if (node.kind !== "field" || !takesNull(operator, node)) {
      return isTheOnlyWay(node, operator) ? { ...described, required: true } : described;
    }
    const withNull = writeAliasedKey(path, operator + nullSuffix, model);
    return [
      described,
      parameter(withNull, `Adds null to the list of \`${name}\`.`, { type: "boolean" }),
    ];
  });
}

function conditionSchema(node: ContractNode, operator: Operator, { limits }: Model): JsonSchema {
  if (node.kind !== "field" || takesBoolean(operator)) return { type: "boolean" };
  const value = valueSchema(node, operator, limits.textLength);
  if (!takesList(operator)) return value;
  return { type: "array", items: { ...value, ...exampleKeyword(node) }, maxItems: limits.values };
}

function describe(node: ContractNode, operator: Operator): string {
  const subject = node.within ? `In some row of \`${node.within}\`, ` : "";
  const sentences = [`${subject}\`${node.path}\` ${operatorMeanings[operator]}.`];
  if (node.kind !== "field") return sentences.join(" ");
  const notes = [
    ...listValueNotes(node, !takesBoolean(operator)),
    node.type === "string" &&
      takesList(operator) &&
      "Put an item that has a comma in double quotes.",
    node.required && !isNegative(operator) && requiredNote,
  ];
  return [...sentences, ...notes.filter((note) => note)].join(" ");
}

const examples: { readonly [TType in FieldType]?: readonly unknown[] } = {
  string: ["text", "user@example.com"],
  int: [1],
  bigint: [1n],
  decimal: ["1.5"],
  uuid: ["00000000-0000-4000-8000-000000000000"],
};

/** For an item of a list. Without one, Swagger UI fills a new item with the minimum, or random text. */
function exampleKeyword({ type, valueSchema }: FieldNode): JsonSchema {
  const example = examples[type]?.find((it) => z.safeParse(valueSchema, it).success);
  return example === undefined ? {} : { examples: [type === "int" ? example : String(example)] };
}

function isTheOnlyWay(node: ContractNode, operator: Operator): boolean {
  if (node.kind !== "field" || !node.required || isNegative(operator)) return false;
  return node.operators.every((other) => other === operator || isNegative(other));
}
