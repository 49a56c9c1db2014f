/** Puts the problems in the argument's place, so that the compiler's error spells them out. */
export type Unless<TProblems, TArgument> = [TProblems] extends [never]
  ? TArgument
  : TProblems & string;

/** A property of an object that may not have it. */
export type At<TObject, TKey> = TKey extends keyof TObject ? TObject[TKey] : undefined;
