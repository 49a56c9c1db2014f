import { useLatest } from "@listwise/react/internal/ui";
import { useMemo, useState } from "react";
import { useBeforePaint } from "../use-before-paint.js";
import { noSettings } from "./format.js";
import { createStore, type ListStorage, type Store, type StoreState } from "./store.js";

export interface StorageOptions {
  /** Keeps the user's columns, page size and saved views under this name, in `localStorage`. */
  readonly storageKey?: string | undefined;
  /** Takes the place of `localStorage`. It may be asynchronous. */
  readonly storage?: ListStorage | undefined;
}

export type StoredSettings = Store & StoreState;

/** A screen's settings. Without a `storageKey` they last while it is mounted. */
export function useSettings({ storageKey, storage }: StorageOptions): StoredSettings {
  const key = storageKey === undefined ? undefined : `listwise:settings:${storageKey}`;
  const latest = useLatest({ key, storage });
  const [state, setState] = useState<StoreState & { key: string | undefined }>();
  const store = useMemo(() => {
    const memory = createMemory();
    let own = memory;
    // A write that is still waiting when the key changes goes to the store that it was meant for.
    const getStorage = () => {
      if (key && latest.current.key === key) own = latest.current.storage ?? localStorage;
      return own;
    };
    return createStore(
      key ?? "",
      getStorage,
      (next) => latest.current.key === key && setState({ ...next, key }),
    );
  }, [key, latest]);

  useBeforePaint(() => {
    if (!key) return;
    // `localStorage` tells of another tab's change at once. Another store is read when the user comes back.
    const sync = (event?: Event) => (Object(event).key ?? key) === key && store.sync();
    sync();
    addEventListener("storage", sync);
    addEventListener("focus", sync);
    return () => {
      removeEventListener("storage", sync);
      removeEventListener("focus", sync);
    };
  }, [key, store]);

  const unread: StoreState = { settings: noSettings, status: key ? "loading" : "ready" };
  return { ...store, ...(state && state.key === key ? state : unread) };
}

function createMemory(): ListStorage {
  const texts = new Map<string, string>();
  return { getItem: (key) => texts.get(key), setItem: (key, text) => texts.set(key, text) };
}
