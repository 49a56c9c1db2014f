import { rootCause, StartupError } from "../startup-error.js";
import { openMongo } from "./mongo.js";
import { openMysql } from "./mysql.js";
import { openPglite, openPostgres } from "./postgres.js";
import type { StoreFor } from "./store.js";

export async function openStore({
  DATABASE_URL,
  MONGODB_URL,
}: NodeJS.ProcessEnv): Promise<StoreFor> {
  if (DATABASE_URL && MONGODB_URL) {
    throw new StartupError("DATABASE_URL and MONGODB_URL are both set. Unset one of them.");
  }
  if (DATABASE_URL) {
    if (/^postgres(ql)?:\/\//.test(DATABASE_URL))
      return openPostgres(DATABASE_URL).catch(unusable("Postgres", "DATABASE_URL"));
    if (DATABASE_URL.startsWith("mysql://"))
      return openMysql(DATABASE_URL).catch(unusable("MySQL", "DATABASE_URL"));
    throw new StartupError(
      "DATABASE_URL must start with postgres:// or mysql://. Unset it to use PGlite.",
    );
  }
  if (MONGODB_URL) return openMongo(MONGODB_URL).catch(unusable("MongoDB", "MONGODB_URL"));
  return openPglite();
}

/** Names the variable and not its value, which may hold a password. */
function unusable(engine: string, variable: string): (error: unknown) => never {
  return (error) => {
    throw new StartupError(
      `Cannot reach or use ${engine} at ${variable}: ${rootCause(error)}\n` +
        `Check the server and the URL, or unset ${variable} to use the embedded database.`,
    );
  };
}
