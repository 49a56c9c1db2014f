import { MongoClient } from "mongodb";
import {
  type ChildServer,
  freePort,
  type LocalServer,
  type StartServer,
  startChild,
} from "./child-server.js";
import { findBinary } from "./find-binary.js";

export function findMongo(): string | undefined {
  return findBinary(["mongod"]);
}

/** A replica set of one, since only that has transactions. */
export const startMongo: StartServer = (folder, settings) => startMongoSet([folder], settings);

/** A replica set with a member in each folder. The first is always its primary. */
export async function startMongoSet(
  folders: readonly string[],
  settings: readonly string[] = [],
): Promise<LocalServer | undefined> {
  const mongod = findMongo();
  if (!mongod) return undefined;
  const members: (ChildServer & { host: string })[] = [];
  const stop = async () => {
    // Secondaries first: a primary would wait to hand over to one.
    for (const member of members.slice().reverse()) await member.stop();
  };
  const start = async () => {
    for (const member of members) await member.start();
  };
  try {
    for (const cwd of folders) {
      const port = await freePort();
      const args =
        `--dbpath . --bind_ip 127.0.0.1 --port ${port} --nounixsocket --quiet --replSet test ` +
        "--setParameter shutdownTimeoutMillisForSignaledShutdown=0";
      const ready = /Waiting for connections/;
      const child = await startChild([mongod, ...args.split(" "), ...settings], ready, { cwd });
      members.push({ ...child, host: `127.0.0.1:${port}` });
    }
    const hosts = members.map(({ host }) => host);
    await initiate(hosts);
    return { url: `mongodb://${hosts.join(",")}`, start, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function initiate(hosts: readonly string[]): Promise<void> {
  // A secondary without a vote spares the set an election.
  const members = hosts.map((host, _id) => ({
    _id,
    host,
    ...(_id > 0 && { priority: 0, votes: 0 }),
  }));
  const replSetInitiate = { _id: "test", members, writeConcernMajorityJournalDefault: false };
  const run = async (url: string, command: object) => {
    const client = new MongoClient(url);
    await client
      .db("admin")
      .command(command)
      .finally(() => client.close());
  };
  await run(`mongodb://${hosts[0]}/?directConnection=true`, { replSetInitiate });
  // This one waits for a primary.
  await run(`mongodb://${hosts[0]}/?replicaSet=test&heartbeatFrequencyMS=500`, { ping: 1 });
}
