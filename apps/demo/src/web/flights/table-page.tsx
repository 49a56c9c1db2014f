import { useListQuery } from "@listwise/react";
import type { ReactNode } from "react";
import { flightList } from "../../contract.js";
import { trpc } from "../api.js";
import { Pager } from "../list/pager.js";
import { FlightExplorer } from "./flight-explorer.js";
import { flightSummaries } from "./flight-filters.js";
import { FlightTable } from "./flight-table.js";

export function TablePage(): ReactNode {
  const list = useListQuery(trpc.flights, flightList, flightSummaries);
  return (
    <FlightExplorer list={list} trace={list.query.data?.trace}>
      <FlightTable list={list} />
      <Pager list={list} />
    </FlightExplorer>
  );
}
