import { beforeAll } from "vitest";
import { exampleSuite, installed, olderTypescript, writeExample } from "./example-app.js";
import { emptyProject, locked, lockedAs, tarball } from "./project.js";

const project = emptyProject();

beforeAll(async () => {
  const specs = installed.map((name) => {
    if (name === "drizzle-orm") return lockedAs("drizzle-orm-1.0");
    return name.endsWith(".tgz") ? tarball(name.slice(0, -4)) : locked(name);
  });
  await project.install(...specs, olderTypescript);
  writeExample(project);
});

exampleSuite(project);
