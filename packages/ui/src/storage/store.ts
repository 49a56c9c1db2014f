import { toJson } from "@listwise/core/internal/data";
import { noSettings, readSettings, type Settings } from "./format.js";

type Text = string | null | undefined;

/** A store of texts, such as `sessionStorage` or one on your server. A method that fails throws or rejects. */
export interface ListStorage {
  getItem(key: string): Text | Promise<Text>;
  setItem(key: string, text: string): unknown;
}

export interface StoreState {
  /** What is stored, with the changes that are not stored yet. */
  readonly settings: Settings;
  readonly status: "loading" | "ready" | "unreadable" | "notLoaded" | "notSaved";
}

export interface Store {
  change(change: (latest: Settings) => Settings): void;
  /** Reads the stored settings, and writes any changes. It replaces unreadable ones only with `overwrite`. */
  sync(overwrite?: boolean): void;
}

/**
 * A change is a function, which is applied to what is stored just before each write. So it keeps
 * what another tab has changed, and it can wait for a store that is slow or has failed.
 */
export function createStore(
  key: string,
  getStorage: () => ListStorage,
  onChange: (state: StoreState) => void,
): Store {
  let stored = noSettings;
  let status: StoreState["status"] = "loading";
  const changes: Parameters<Store["change"]>[0][] = [];
  let running: Promise<void> | undefined;
  const applyChanges = () => changes.reduce((settings, change) => change(settings), stored);
  const report = () => onChange({ settings: applyChanges(), status });

  async function readAndWrite(overwrite: boolean) {
    try {
      const text = getStorage().getItem(key);
      // A store that answers at once is read before the first paint.
      const found = readSettings(typeof text === "object" && text ? await text : text);
      status = found || overwrite ? "ready" : "unreadable";
      stored = found ?? stored;
      const { length } = changes;
      if (status === "ready" && (length > 0 || !found)) {
        const next = applyChanges();
        await getStorage().setItem(key, toJson(next));
        stored = next;
        changes.splice(0, length);
      }
    } catch {
      status = changes.length > 0 || overwrite ? "notSaved" : "notLoaded";
    }
    report();
  }

  function sync(overwrite = false) {
    const run = running?.then(() => readAndWrite(overwrite)) ?? readAndWrite(overwrite);
    running = run;
    run.then(() => {
      if (running === run) running = undefined;
    });
  }

  return {
    sync,
    change(change) {
      changes.push(change);
      report();
      sync();
    },
  };
}
