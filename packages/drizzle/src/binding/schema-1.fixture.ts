import { defineRelations, sql } from "drizzle-orm";
import * as tables from "./shop.fixture.js";

export const relations = defineRelations(tables, (r) => ({
  users: {
    address: r.one.addresses({ from: r.users.addressId, to: r.addresses.id }),
    written: r.many.posts({ alias: "author" }),
    edited: r.many.posts({ from: r.users.id, to: r.posts.editorId }),
    drafts: r.many.posts({
      from: r.users.id,
      to: r.posts.authorId,
      where: { title: { like: "draft%" } },
      alias: "drafts",
    }),
    recent: r.many.posts({
      from: r.users.id,
      to: r.posts.authorId,
      where: { RAW: (table) => sql`${table.id} > ${Date.now()}` },
      alias: "recent",
    }),
    interests: r.many.interests({ from: r.users.id, to: r.interests.userId }),
    categories: r.many.categories({
      from: r.users.id.through(r.interests.userId),
      to: r.categories.id.through(r.interests.categoryId),
    }),
    following: r.many.users({
      from: r.users.id.through(r.follows.fromId),
      to: r.users.id.through(r.follows.toId),
    }),
  },
  addresses: { city: r.one.cities({ from: r.addresses.cityId, to: r.cities.id }) },
  cities: { country: r.one.countries({ from: r.cities.countryId, to: r.countries.id }) },
  posts: {
    author: r.one.users({ from: r.posts.authorId, to: r.users.id, alias: "author" }),
    drafter: r.one.users({ alias: "drafts" }),
  },
  interests: { category: r.one.categories({ from: r.interests.categoryId, to: r.categories.id }) },
}));
