import type { ReactNode } from "react";

const paths = {
  list: "M2 4h12M2 8h8M2 12h4",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.3 10.3 14 14",
  close: "m4.5 4.5 7 7m0-7-7 7",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  ascending: "M8 13V3M4.5 6.5 8 3l3.5 3.5",
  descending: "M8 3v10M4.5 9.5 8 13l3.5-3.5",
  unsorted: "m5 6 3-3 3 3m-6 4 3 3 3-3",
  previous: "m10 3.5-4.5 4.5 4.5 4.5",
  next: "m6 3.5 4.5 4.5-4.5 4.5",
};

export function Icon({ name }: { name: keyof typeof paths }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
