import { relations } from "drizzle-orm";
import {
  addresses,
  categories,
  cities,
  countries,
  follows,
  interests,
  posts,
  users,
} from "./shop.fixture.js";

export * from "./shop.fixture.js";

export const userRelations = relations(users, ({ one, many }) => ({
  address: one(addresses, { fields: [users.addressId], references: [addresses.id] }),
  written: many(posts, { relationName: "author" }),
  edited: many(posts, { relationName: "editor" }),
  interests: many(interests),
  following: many(follows, { relationName: "from" }),
}));
export const addressRelations = relations(addresses, ({ one }) => ({
  city: one(cities, { fields: [addresses.cityId], references: [cities.id] }),
}));
export const cityRelations = relations(cities, ({ one }) => ({
  country: one(countries, { fields: [cities.countryId], references: [countries.id] }),
}));
export const postRelations = relations(posts, ({ one }) => ({
  author: one(users, { fields: [posts.authorId], references: [users.id], relationName: "author" }),
  editor: one(users, { fields: [posts.editorId], references: [users.id], relationName: "editor" }),
}));
export const interestRelations = relations(interests, ({ one }) => ({
  user: one(users, { fields: [interests.userId], references: [users.id] }),
  category: one(categories, { fields: [interests.categoryId], references: [categories.id] }),
}));
export const followRelations = relations(follows, ({ one }) => ({
  from: one(users, { fields: [follows.fromId], references: [users.id], relationName: "from" }),
  to: one(users, { fields: [follows.toId], references: [users.id] }),
}));
