import type { AnyList } from "@listwise/core";
import { listQuery } from "@listwise/core";
import { mongoSource, suggestIndexes } from "@listwise/mongo";
import { type Db, Decimal128, type Document } from "mongodb";
import { pageSize } from "../engines/engine.js";
import type { CustomerStore } from "./customers.js";
import {
  customerList,
  customerTable,
  makeCustomers,
  makePayments,
  paymentsEach,
  paymentTable,
} from "./customers.js";

export async function openMongoCustomers(db: Db, count: number): Promise<CustomerStore> {
  const [customers, payments] = [
    db.collection<{ _id: number }>(customerTable),
    db.collection<{ _id: number }>(paymentTable),
  ];
  const reference = { from: paymentTable, localField: "_id", foreignField: "customerId" };
  const sourceOf = (list: AnyList) =>
    mongoSource(list as typeof customerList, customerTable, {
      paths: { id: "_id" },
      relations: { payments: reference },
    });

  if ((await payments.estimatedDocumentCount()) !== count * paymentsEach) {
    await Promise.all([customers.drop(), payments.drop()]);
    for (const rows of makeCustomers(count))
      await customers.insertMany(rows.map(({ id, ...rest }) => ({ _id: id, ...rest })));
    for (const rows of makePayments(count))
      await payments.insertMany(
        rows.map(({ id, amount, ...rest }) => ({
          _id: id,
          amount: new Decimal128(amount),
          ...rest,
        })),
      );
    for (const { collection, key } of suggestIndexes(sourceOf(customerList), { scope: ["org"] }))
      await db.collection(collection).createIndex(key);
  }
  const hint = (await payments.indexes()).find(({ key }) => key.amount)?.name ?? "";

  const sums = {
    paymentCount: { $sum: 1 },
    spent: { $sum: "$amount" },
    lastPaidAt: { $max: "$paidAt" },
  };
  const lookUp = (accumulators: Document) => [
    {
      $lookup: { ...reference, pipeline: [{ $group: { _id: null, ...accumulators } }], as: "sums" },
    },
    { $replaceWith: { $mergeObjects: [{ $first: "$sums" }, { _id: "$_id", name: "$name" }] } },
  ];

  return {
    bind(list) {
      const source = sourceOf(list);
      return (input, org) =>
        listQuery(source, input)
          .where(org === undefined ? {} : { org })
          .page(db);
    },
    byHand({ offset = 0, by, after, org }) {
      const own = { $match: org === undefined ? {} : { org } };
      const limit = [{ $skip: offset }, { $limit: pageSize + 1 }];
      const read = (stages: Document[]) => () =>
        customers.aggregate([own, ...stages, ...lookUp(sums)]).toArray();
      if (!by) return { paged: read([{ $sort: { _id: 1 } }, ...limit]) };

      const spent = after && new Decimal128(after.spent);
      const seek = after
        ? {
            spent: { $gte: after.least },
            $or: [{ spent: { $lt: spent } }, { spent, _id: { $lt: after.id } }],
          }
        : {};
      const top = [{ $match: seek }, { $sort: { [by]: -1, _id: -1 } }, ...limit];
      // Customers without payments come last, and so are not on this page.
      async function grouped() {
        const ids = org === undefined ? undefined : await customers.distinct("_id", { org });
        const stages = [
          { $match: ids ? { customerId: { $in: ids } } : {} },
          { $group: { _id: "$customerId", [by ?? ""]: by && sums[by] } },
          ...top,
          {
            $lookup: {
              from: customerTable,
              localField: "_id",
              foreignField: "_id",
              as: "customer",
            },
          },
          { $replaceWith: { $first: "$customer" } },
          ...lookUp(sums),
        ];
        return payments.aggregate(stages, { hint }).toArray();
      }
      // For all customers, a lookup for each takes several times as long as that.
      return {
        grouped,
        ...(org !== undefined && { lookup: read([...lookUp({ [by]: sums[by] }), ...top]) }),
      };
    },
  };
}
