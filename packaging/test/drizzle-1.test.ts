import { beforeAll } from "vitest";
import { exampleSuite, installExample } from "./example-app.js";
import { emptyProject, lockedAs } from "./project.js";

const project = emptyProject();

beforeAll(() => installExample(project, { "drizzle-orm": lockedAs("drizzle-orm-1.0") }));

exampleSuite(project);
