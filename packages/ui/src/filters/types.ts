import type { AnyList, Filter, ParsedFilter } from "@listwise/core";
import type { Operator, Relation } from "@listwise/core/internal/contract";
import type { PathAllowing } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";

export type FilterablePath<TList extends AnyList> = PathAllowing<TList, Operator> & {};

/**
 * The props of your own filter editor. For a path through a `many`, the conditions are those of its
 * `some`.
 */
export interface FilterEditorProps<TParsed, TSent = TParsed> {
  readonly conditions: TParsed;
  /** Replaces the field's conditions. With `debounce`, it waits for a pause, as typing does. */
  setConditions(conditions: TSent, options?: { readonly debounce?: boolean }): void;
}

type Conditions<TFields, TPath> = TPath extends keyof TFields
  ? FilterEditorProps<
      NonNullable<ParsedFilter<TFields>[TPath & keyof ParsedFilter<TFields>]>,
      Exclude<Extract<Filter<TFields>[TPath & keyof Filter<TFields>], object>, Date>
    >
  : TPath extends `${infer TName extends keyof TFields & string}.${infer TRest}`
    ? TFields[TName] extends Relation<infer TChildren>
      ? Conditions<TChildren, TRest>
      : never
    : FilterEditorProps<Record<string, unknown>>;

/** A field's filter with an editor of your own, which is a component. */
export type OwnFilter<TList extends AnyList, TPath = FilterablePath<TList>> = TPath extends string
  ? {
      readonly path: TPath;
      readonly editor?: (props: Conditions<TList["~fields"], TPath>) => ReactNode;
    }
  : never;

/** A filter that is always on show: a field's path, or one with an editor of your own. */
export type ListFilterOption<TList extends AnyList> = FilterablePath<TList> | OwnFilter<TList>;

export interface AnyFilter {
  readonly path: string;
  readonly editor?: ((props: FilterEditorProps<object>) => ReactNode) | undefined;
}
