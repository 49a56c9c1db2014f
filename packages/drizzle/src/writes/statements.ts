import type { PlainObject } from "@listwise/core/internal/data";
import type { SQL } from "drizzle-orm";
import type { Target } from "./target.js";

/** A dialect's writes. A condition that one gives matches the row that it wrote, and no other. */
export interface Statements {
  insert(values: PlainObject, destination: Destination): Promise<SQL>;
  /** Undefined if no row matched. */
  update(changes: PlainObject, where: SQL, destination: Destination): Promise<SQL | undefined>;
  delete(where: SQL, destination: Destination): Promise<boolean>;
}

export interface Destination extends Target {
  readonly db: object;
}
