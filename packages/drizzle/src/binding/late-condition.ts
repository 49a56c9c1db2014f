import { type SQL, type SQLWrapper, sql } from "drizzle-orm";

/** A condition that is made anew for each statement, since it may depend on the clock or on the request. */
export class LateCondition implements SQLWrapper {
  readonly #make: () => SQL | undefined;

  constructor(make: () => SQL | undefined) {
    this.#make = make;
  }

  getSQL(): SQL {
    return this.#make() ?? sql`true`;
  }
}
