import { defineList, field, ListNotFoundError, listQuery, repository } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { connect } from "@tidbcloud/serverless";
import * as my from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/tidb-serverless";
import {
  type Connection,
  createConnection,
  type FieldPacket,
  type ResultSetHeader,
} from "mysql2/promise";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, mysqlEngines, throwawayMysql } from "../engines/index.js";

/** A mock of TiDB's HTTP API, in front of a real server. It counts only the rows that change. */
function mockFetch(connection: Connection) {
  return async (_url: string, { body }: { body: string }) => {
    const [result, fields]: [unknown, FieldPacket[]?] = await connection.query({
      sql: JSON.parse(body).query,
      rowsAsArray: true,
      typeCast: (column) => column.string("utf8"),
    });
    const { affectedRows, insertId } = result as ResultSetHeader;
    const answer = fields
      ? { types: fields.map(({ name }) => ({ name, type: "VARCHAR" })), rows: result }
      : { rowsAffected: affectedRows, sLastInsertID: String(insertId) };
    return Response.json(answer, { headers: { "TiDB-Session": "1" } });
  };
}

const notes = my.mysqlTable("notes", {
  id: my.int().autoincrement().primaryKey(),
  text: my.varchar({ length: 20 }).notNull(),
});
const list = defineList({
  fields: { id: z.int(), text: field(z.string(), { search: true }) },
  key: "id",
});
const source = drizzleSource(list, notes);

describeOn(mysqlEngines, (server) => {
  let db: ReturnType<typeof drizzle>;
  beforeAll(async () => {
    const { url, drop } = await throwawayMysql(server);
    const connection = await createConnection({ uri: url, flags: ["-FOUND_ROWS"] });
    await connection.query(
      "create table notes (id int auto_increment primary key, text varchar(20))",
    );
    db = drizzle({
      client: connect({ host: "mock.invalid", fetch: mockFetch(connection) as never }),
    });
    return () => connection.end().then(drop);
  });

  it("adds, finds, updates and deletes through TiDB's serverless driver", async () => {
    const repo = repository(source, db);
    await repo.add({ text: "first" });
    expect(await repo.add({ text: "it's new" })).toEqual({ id: 2, text: "it's new" });
    expect(await listQuery(source, { search: "IT'S" }).page(db)).toMatchObject({
      items: [{ id: 2 }],
      total: 1,
    });
    expect(await repo.update(2, { text: "same" })).toEqual({ id: 2, text: "same" });
    expect(await repo.update(2, { text: "same" })).toEqual({ id: 2, text: "same" });
    await repo.delete(2);
    await expect(repo.update(2, { text: "gone" })).rejects.toThrow(ListNotFoundError);
  });
});
