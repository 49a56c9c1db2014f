import { type Entry, type World, worldOf } from "./world.js";

interface CompanyDraft {
  readonly name: string;
  readonly rank?: number;
  readonly country?: { readonly name: string | null } | null;
}

/** A thing as a test states it: any of its columns, with related rows nested in it. */
export interface Draft {
  readonly [column: string]: unknown;
  readonly company?: CompanyDraft | null;
  readonly maker?: CompanyDraft;
  readonly parent?: { readonly id: number } | null;
  readonly posts?: readonly (Entry & { readonly editor?: CompanyDraft })[];
  /** Things with the same text share one label. */
  readonly labels?: readonly string[];
}

/** Numbers the things from 1, and leaves null whatever they do not give. */
export function fromDrafts(drafts: readonly Draft[]): World {
  const world = worldOf({});
  const add = (table: Entry[], row: object) => table.push({ id: table.length + 1, ...row });
  const addCompany = (company: CompanyDraft | null | undefined) =>
    company &&
    add(world.companies, {
      ...company,
      countryId: company.country && add(world.countries, company.country),
    });

  for (const [slot, draft] of drafts.entries()) {
    const thingId = add(world.things, {
      ...{ shelf: "a", slot, org: 1, status: "active", ...draft },
      companyId: addCompany(draft.company),
      makerId: addCompany(draft.maker),
      parentId: draft.parent?.id,
    });
    for (const post of draft.posts ?? []) {
      add(world.posts, { ...post, thingId, editorId: addCompany(post.editor) });
    }
    for (const text of draft.labels ?? []) {
      const known = world.labels.find((label) => label.text === text);
      add(world.thingLabels, { thingId, labelId: known?.id ?? add(world.labels, { text }) });
    }
  }
  return worldOf(world);
}
