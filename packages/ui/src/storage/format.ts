import { type PlainObject, parseJson } from "@listwise/core/internal/data";
import * as z from "zod";

// What users keep under a `storageKey`. Every later release must read it, so a change needs a new version.

/** Only what the user has changed, so that the app's other defaults still apply. */
export interface Layout {
  /** Ids of columns. It may lack new ones, and have some that are gone. */
  readonly order?: readonly string[] | undefined;
  readonly columns?: Readonly<Record<string, ColumnChoice>> | undefined;
}

export interface ColumnChoice {
  readonly hidden?: boolean | undefined;
  readonly pinned?: boolean | undefined;
  /** In rem. */
  readonly width?: number | undefined;
}

export interface SavedView {
  readonly name: string;
  /** The filter, search, sort and time zone, as JSON. */
  readonly input: PlainObject;
  readonly groupBy?: string | undefined;
  readonly layout: Layout;
}

export interface Settings {
  readonly version: 1;
  readonly layout: Layout;
  readonly limit?: number | undefined;
  readonly views: readonly SavedView[];
}

export const noSettings: Settings = { version: 1, layout: {}, views: [] };

// Loose objects, so that writing keeps the members that a later release has added.
const flag = z.boolean().optional();
const choice = z.looseObject({
  hidden: flag,
  pinned: flag,
  width: z.number().positive().optional(),
});
const layout = z.looseObject({
  order: z.array(z.string()).optional(),
  columns: z.record(z.string(), choice).optional(),
});
const view = z.looseObject({
  name: z.string(),
  input: z.looseObject({}),
  groupBy: z.string().optional(),
  layout,
});
const settings = z.looseObject({
  version: z.literal(1),
  layout,
  limit: z.int().positive().optional(),
  views: z.array(view),
});

/** Undefined if the text is damaged, or of another version. */
export function readSettings(text: string | null | undefined): Settings | undefined {
  if (text === null || text === undefined) return noSettings;
  return settings.safeParse(parseJson(text), { jitless: true }).data;
}
