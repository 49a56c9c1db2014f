import { expect, it } from "vitest";
import { instantInZone } from "./time-zone.js";

it.each([
  ["in winter", "Europe/Paris", "2026-01-10T12:00", "2026-01-10T11:00Z"],
  ["at a part of an hour", "America/St_Johns", "2026-01-10T12:00", "2026-01-10T15:30Z"],
  ["just after the clocks change", "Europe/Paris", "2026-03-29T03:00", "2026-03-29T01:00Z"],
  ["that is skipped", "Europe/Paris", "2026-03-29T02:30", "2026-03-29T01:30Z"],
  ["that occurs twice", "Europe/Paris", "2026-10-25T02:30", "2026-10-25T00:30Z"],
  ["on a day with no midnight", "America/Sao_Paulo", "2018-11-04T00:00", "2018-11-04T03:00Z"],
  ["at an offset with seconds", "Europe/Paris", "1900-01-01T12:00", "1900-01-01T11:50:39Z"],
  ["at no offset", "Europe/London", "2026-01-10T12:00", "2026-01-10T12:00Z"],
])("places a time %s", (_, zone, wallClock, instant) => {
  expect(new Date(instantInZone(Date.parse(`${wallClock}Z`), zone))).toEqual(new Date(instant));
});
