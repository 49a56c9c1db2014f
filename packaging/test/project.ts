import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { manifestIn, root } from "../packages.js";

/** A folder outside the repository, which is removed after the file's tests. */
export interface Project {
  readonly folder: string;
  /** Gives what the command has printed. If it fails, throws that. */
  run(command: string, ...args: string[]): Promise<string>;
  write(name: string, text: string): void;
  install(...specs: string[]): Promise<void>;
}

/** Without what npm and pnpm have set for their script, such as paths into the workspace. */
export const cleanEnv: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries({ ...process.env, NEXT_TELEMETRY_DISABLED: "1" }).filter(
    ([name]) => !/^(npm_(?!config_registry)|NODE_(ENV|PATH)$)/.test(name),
  ),
);

export function emptyProject(): Project {
  const folder = mkdtempSync(join(tmpdir(), "listwise-app-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const project: Project = {
    folder,
    run: (command, ...args) =>
      promisify(execFile)(command, args, { cwd: folder, env: cleanEnv }).then(
        ({ stdout }) => stdout,
        ({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`)),
      ),
    write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
    async install(...specs) {
      project.write("package.json", JSON.stringify({ type: "module" }));
      await project.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
    },
  };
  return project;
}

export function tarball(name: string): string {
  return join(root, "tarballs", `${name}.tgz`);
}

/** At the version that the workspace has locked, so that no new release can fail the check. */
export function locked(name: string): string {
  const owner = ["typescript", "@types/node"].includes(name) ? "." : "docs";
  return `${name}@${manifestIn(join(root, owner, "node_modules", name)).version}`;
}

/** The same for a package that the conformance suite installs under an alias, such as `mongoose-8`. */
export function lockedAs(alias: string): string {
  const { name, version } = manifestIn(join(root, "packages/conformance/node_modules", alias));
  return `${name}@${version}`;
}
