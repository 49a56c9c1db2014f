import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, Navigate, Route, Routes, useLocation } from "react-router";
import { AirportsPage } from "./airports-page.js";
import { trpc } from "./api.js";
import { ScrollPage, TablePage } from "./flights-page.js";

export function App(): ReactNode {
  const { data: engine } = useQuery(trpc.engine.queryOptions());
  const isAirports = useLocation().pathname === "/airports";
  return (
    <>
      <header className="masthead">
        <a className="skip" href="#results">
          Skip to the list
        </a>
        <span className="brand">
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <path d="M2 4h12M2 8h8M2 12h4" />
          </svg>
          Listwise
        </span>
        <nav aria-label="Lists">
          <Link to="/" aria-current={!isAirports}>
            Flights
          </Link>
          <Link to="/airports" aria-current={isAirports}>
            Airports
          </Link>
          <a href="/api">API</a>
        </nav>
        {engine && <span className="engine">{engine}</span>}
      </header>
      <Routes>
        <Route path="/" element={<TablePage />} />
        <Route path="/scroll" element={<ScrollPage />} />
        <Route path="/airports" element={<AirportsPage />} />
        <Route path="*" element={<Navigate to="/" replace />} />
      </Routes>
    </>
  );
}
