import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { LocalServer } from "./child-server.js";
import { findBinary } from "./find-binary.js";
import { configSet, listen, runAdminCommand, startMongoSet } from "./mongo.js";

type Cluster = Pick<LocalServer, "url" | "stop">;

export function findMongos(): string | undefined {
  return findBinary(["mongos"]);
}

/** Two shards and a configuration server, behind one `mongos`. */
export async function startMongoCluster(folder: string): Promise<Cluster | undefined> {
  const mongos = findMongos();
  if (!mongos) return undefined;
  const started: Pick<LocalServer, "stop">[] = [];
  const stop = async () => {
    for (const server of started.splice(0).reverse()) await server.stop();
  };
  const startSet = async (name: string, role: string) => {
    mkdirSync(join(folder, name));
    const set = await startMongoSet([join(folder, name)], { name, settings: [role] });
    if (!set) throw new Error("mongos is installed without mongod.");
    started.push(set);
    return set.url.replace("mongodb://", `${name}/`);
  };
  try {
    const config = await startSet(configSet, "--configsvr");
    const shards = [await startSet("one", "--shardsvr"), await startSet("two", "--shardsvr")];
    const noWait = ["--setParameter", "mongosShutdownTimeoutMillisForSignaledShutdown=0"];
    const router = await listen([mongos, "--configdb", config, ...noWait], folder);
    started.push(router);
    const url = `mongodb://${router.host}`;
    for (const addShard of shards) await runAdminCommand(url, { addShard });
    return { url, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
