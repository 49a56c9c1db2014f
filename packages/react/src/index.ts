"use client";

export { type ListQueryResult, useListQuery } from "./use-list-query.js";
