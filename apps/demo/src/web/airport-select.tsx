import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import { trpc } from "./api.js";

interface Props {
  label: string;
  /** An airport's code, or empty for any. */
  value: string;
  onChange(code: string): void;
}

export function AirportSelect({ label, value, onChange }: Props): ReactNode {
  const id = useId();
  const airports = useQuery(trpc.airports.queryOptions()).data?.items ?? [];
  // A link can name any code, and the box must not say "Any airport" while it filters.
  const isUnlisted = value !== "" && !airports.some(({ code }) => code === value);

  return (
    <div className="control wide">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        <option value="">Any airport</option>
        {isUnlisted && <option value={value}>{value}</option>}
        {airports.map(({ code, name, city }) => (
          <option key={code} value={code}>
            {code} · {city ?? name}
          </option>
        ))}
      </select>
    </div>
  );
}
