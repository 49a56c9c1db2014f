"use client";

import { DirectionProvider } from "@base-ui/react/direction-provider";
import { createContext, type ReactNode, useContext, useSyncExternalStore } from "react";
import { english } from "./english.js";
import type { AllMessages, ListMessages } from "./messages.js";

/** The language of the components. `TPath` is the paths of a list's fields and relations. */
export interface ListTextProps<TPath extends string = string> {
  /** For numbers and dates. By default the browser's, and `en-US` on a server. */
  readonly locale?: string | undefined;
  /** Needed only where it differs from the page's, or for arrow keys to follow it. */
  readonly dir?: "ltr" | "rtl" | undefined;
  readonly messages?: Partial<ListMessages> | undefined;
  /** Names of fields and relations, in place of the contract's. */
  readonly labels?: { readonly [TKey in TPath]?: string } | undefined;
  /** Names of a field's values: `{ status: { late: "Delayed" } }`. */
  readonly valueLabels?:
    | { readonly [TKey in TPath]?: Readonly<Record<string, string>> }
    | undefined;
}

const Settings = createContext<ListTextProps>({});

/** Sets the language of the components inside it. It adds to any provider around it. */
export function ListTextProvider(props: ListTextProps & { children: ReactNode }): ReactNode {
  const outer = useContext(Settings);
  const { locale = outer.locale, dir = outer.dir, children } = props;
  const value = {
    locale,
    dir,
    messages: { ...outer.messages, ...props.messages },
    labels: { ...outer.labels, ...props.labels },
    valueLabels: { ...outer.valueLabels, ...props.valueLabels },
  };
  return (
    <Settings.Provider value={value}>
      {dir ? <DirectionProvider direction={dir}>{children}</DirectionProvider> : children}
    </Settings.Provider>
  );
}

export interface TextSettings extends ListTextProps {
  readonly locale: string;
  readonly messages: AllMessages;
  /** For the outermost element of a part or a popup, which carries the theme. */
  root(className: string): { className: string; dir: string | undefined };
}

const never = () => () => {};

/** False on a server, and while the browser hydrates what that has rendered. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

export function useTextSettings(): TextSettings {
  const settings = useContext(Settings);
  // The server's locale holds while hydrating, so that both render the same.
  const browser = useSyncExternalStore(never, readBrowserLocale, () => "en-US");
  return {
    ...settings,
    locale: settings.locale ?? browser,
    messages: { ...english, ...settings.messages },
    root: (className) => ({ className: `lw ${className}`, dir: settings.dir }),
  };
}

/** Some systems report a name that `Intl` refuses, such as `en-US@posix`. */
function readBrowserLocale(): string {
  return /^[a-z]{2,3}(-[a-z\d]{2,8})*/i.exec(navigator.language)?.[0] ?? "en-US";
}
