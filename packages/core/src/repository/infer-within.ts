import type { WritableTypes } from "../backend/source.js";

type AnyStored = Record<string, NonNullable<unknown> | null>;

/** What `within` can fix. A backend with `paths` stores its values under other names than it takes. */
export type StoredValues<TTypes extends WritableTypes> = TTypes extends { paths: unknown }
  ? AnyStored
  : [TTypes["values"]] extends [never]
    ? AnyStored
    : [keyof TTypes["values"]] extends [never]
      ? AnyStored
      : Required<TTypes["values"]>;

/** What `add` takes, once the values with these stored names are fixed. */
export type ValuesToAdd<TTypes extends WritableTypes, TFixed> = [TFixed] extends [never]
  ? TTypes["values"]
  : WithOptional<TTypes["values"], FixedName<TTypes, TFixed>>;

type WithOptional<TValues, TName> = Partial<TValues> & Omit<TValues, TName & PropertyKey>;

type FixedName<TTypes, TFixed> = TTypes extends { paths: infer TPaths extends object }
  ?
      | Exclude<TFixed, keyof TPaths>
      | { [TName in keyof TPaths]: TPaths[TName] extends TFixed ? TName : never }[keyof TPaths]
  : TFixed;
