import type { Dice } from "./dice.js";

/** In minutes. */
const offsets = {
  "": 0,
  Z: 0,
  "+02:00": 120,
  "+0545": 345,
  "+14": 840,
  "-08": -480,
  "-0330": -210,
  "-00:30": -30,
};

/** A timestamp as some program writes it, with the instant that it means. */
export function anyTimestamp(dice: Dice): { text: string; instant: Date } {
  const day = dice.pick(["1969-12-31", "2024-02-29", "2026-12-31", "2040-01-01"]);
  const clock = dice.pick(["00:00", "23:59", "00:00:00", "12:30:45", "23:59:59"]);
  const digits = dice.pick(["5", "25", "001", "9999", "999999", "9999999", "123456789"]);
  const fraction = clock.length > 5 && dice.oneIn(2) ? `.${digits}` : "";
  const [zone, minutes] = dice.pick(Object.entries(offsets));
  const local = Date.parse(`${day}T${clock}${fraction.slice(0, 4)}Z`);
  return {
    text: day + dice.pick(["T", " "]) + clock + fraction + zone,
    instant: new Date(local - minutes * 60_000),
  };
}
