// Type aliases, since an interface would not fit the index signatures of other libraries' types.

/** A JSON Schema inside an OpenAPI document. */
export type JsonSchema = { [keyword: string]: unknown };

/** A query parameter of an OpenAPI operation. */
export type OpenApiParameter = {
  name: string;
  in: "query";
  description: string;
  required?: boolean;
  style?: "form";
  explode?: boolean;
  schema: JsonSchema;
};

/** A response of an OpenAPI operation. */
export type OpenApiResponse = {
  description: string;
  headers?: Record<string, { description: string; schema: JsonSchema }>;
  content: Record<string, { schema: JsonSchema }>;
};

/** The two parts of an OpenAPI 3.1 document that describe a list's endpoint. */
export type OpenApiOperation = {
  /** For `paths[path].get`. */
  operation: { parameters: OpenApiParameter[]; responses: Record<string, OpenApiResponse> };
  /** For `components.schemas`, beside those of other lists. */
  schemas: Record<string, JsonSchema>;
};
