/** What a backend has bound each field and relation to, by path. */
export class PathMap<TBinding> extends Map<string, TBinding> {
  /** A query only has paths of its own contract, so a miss is a fault in the backend. */
  readonly at = (path: string): TBinding => {
    const binding = this.get(path);
    if (binding === undefined) throw new Error(`The source has no binding for "${path}".`);
    return binding;
  };
}
