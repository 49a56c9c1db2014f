// Type aliases, since an interface would not fit the index signatures of other libraries' types.

export type JsonSchema = { [keyword: string]: unknown };

export type OpenApiParameter = {
  name: string;
  in: "query";
  description: string;
  required?: boolean;
  style?: "form";
  explode?: boolean;
  schema: JsonSchema;
};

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
