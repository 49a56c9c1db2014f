import * as pg from "drizzle-orm/pg-core";

// No table has a foreign key, so every join has to come from the declared relations.

const id = () => pg.integer().primaryKey();
const name = () => pg.text().notNull();
const key = () => pg.integer().notNull();

export const countries = pg.pgTable("countries", { id: id(), name: name() });
export const cities = pg.pgTable("cities", { id: id(), countryId: key() });
export const addresses = pg.pgTable("addresses", { id: id(), cityId: key() });
export const users = pg.pgTable("users", { id: id(), addressId: pg.integer(), name: name() });
export const posts = pg.pgTable("posts", {
  id: id(),
  authorId: key(),
  editorId: key(),
  title: name(),
});
export const categories = pg.pgTable("categories", { id: id(), name: name() });
export const interests = pg.pgTable("interests", { userId: key(), categoryId: key() });
export const follows = pg.pgTable(
  "follows",
  { fromId: key(), toId: key(), note: pg.text() },
  (table) => [pg.primaryKey({ columns: [table.fromId, table.toId] })],
);
