import type { ReactNode } from "react";

const paths = {
  alert: "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5M8 5v3.5M8 11v.01",
  asc: "M8 13V3M4.5 6.5 8 3l3.5 3.5",
  check: "m3 8.5 3.25 3.25L13 4.5",
  choice: "M6 4h8M6 8h8M6 12h8M2.5 4v.01M2.5 8v.01M2.5 12v.01",
  close: "m4.5 4.5 7 7m0-7-7 7",
  columns: "M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10",
  date: "M2.5 3.5h11v10h-11zM2.5 6.75h11M5.5 2v2.5M10.5 2v2.5",
  desc: "M8 3v10M4.5 9.5 8 13l3.5-3.5",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  edit: "m10.5 3 2.5 2.5L5.5 13H3v-2.5z",
  filter: "M2 4h12M4.5 8h7M6.75 12h2.5",
  group: "M4 2.5v11M4 5h8M4 11h8",
  minus: "M3.5 8h9",
  next: "m6 3.5 4.5 4.5L6 12.5",
  number: "M6.5 2.5 5 13.5M11 2.5l-1.5 11M3 6h10.5M2.5 10H13",
  pin: "M5.5 2.5h5M6.5 2.5v4L4 9.5h8l-2.5-3v-4M8 9.5v4",
  plus: "M8 3.5v9M3.5 8h9",
  previous: "M10 3.5 5.5 8l4.5 4.5",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.3 10.3 14 14",
  text: "M3.5 3.5h9M8 3.5V13",
  unsorted: "m5 6 3-3 3 3m-6 4 3 3 3-3",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="lw-icon" data-icon={name} viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
