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

/** The name of a cluster's configuration set, which alone must wait for its journal. */
export const configSet = "configuration";

/** A replica set of one, since only that has transactions. */
export const startMongo: StartServer = (folder, settings, mongod) =>
  startMongoSet([folder], { settings, mongod });

interface SetOptions {
  readonly name?: string;
  readonly settings?: readonly string[] | undefined;
  readonly mongod?: string | undefined;
}

/** A replica set with a member in each folder. The first is always its primary. */
export async function startMongoSet(
  folders: readonly string[],
  { name = "test", settings = [], mongod = findMongo() }: SetOptions = {},
): Promise<LocalServer | undefined> {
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
      const args = `--dbpath . --replSet ${name} --setParameter shutdownTimeoutMillisForSignaledShutdown=0`;
      members.push(await listen([mongod, ...args.split(" "), ...settings], cwd));
    }
    const hosts = members.map(({ host }) => host);
    await initiate(name, hosts);
    return { url: `mongodb://${hosts.join(",")}`, start, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Starts `mongod` or `mongos` on a free port. */
export async function listen(
  command: [string, ...string[]],
  cwd: string,
): Promise<ChildServer & { host: string }> {
  const port = await freePort();
  // A debug build, as conda-forge's MongoDB 8 is, would allow only 200 stages in a pipeline.
  const args = `--bind_ip 127.0.0.1 --port ${port} --nounixsocket --quiet --setParameter internalPipelineLengthLimit=1000`;
  const child = await startChild([...command, ...args.split(" ")], /Waiting for connections/, {
    cwd,
  });
  return { ...child, host: `127.0.0.1:${port}` };
}

export async function runAdminCommand(url: string, command: object): Promise<void> {
  const client = new MongoClient(url);
  await client
    .db("admin")
    .command(command)
    .finally(() => client.close());
}

async function initiate(name: string, hosts: readonly string[]): Promise<void> {
  // A secondary without a vote spares the set an election.
  const members = hosts.map((host, _id) => ({
    _id,
    host,
    ...(_id > 0 && { priority: 0, votes: 0 }),
  }));
  const replSetInitiate = {
    _id: name,
    members,
    writeConcernMajorityJournalDefault: name === configSet,
  };
  await runAdminCommand(`mongodb://${hosts[0]}/?directConnection=true`, { replSetInitiate });
  // This one waits for a primary.
  await runAdminCommand(`mongodb://${hosts[0]}/?replicaSet=${name}&heartbeatFrequencyMS=500`, {
    ping: 1,
  });
}
