/** Remembers each value for a while. The keys must be few, since none is removed. */
export class ExpiringMap<TValue> {
  readonly #entries = new Map<string, { value: TValue; until: number }>();
  readonly #lifetime: number;

  /** The lifetime is in milliseconds. */
  constructor(lifetime: number) {
    this.#lifetime = lifetime;
  }

  get(key: string): TValue | undefined {
    const entry = this.#entries.get(key);
    return entry && Date.now() < entry.until ? entry.value : undefined;
  }

  set(key: string, value: TValue): void {
    this.#entries.set(key, { value, until: Date.now() + this.#lifetime });
  }
}
