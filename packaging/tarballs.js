// Builds each package afresh and packs it into `tarballs/`. pnpm must be on the PATH.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "./packages.js";

// A build leaves behind the output of sources that are gone.
for (const { folder } of packages) rmSync(join(folder, "dist"), { recursive: true, force: true });
const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
execSync(`pnpm run build --force ${filters.join(" ")}`, { cwd: root, stdio: "inherit" });

for (const { name, folder } of packages) {
  // pnpm prints its errors to stdout, which a thrown error carries as text.
  execSync(`pnpm pack --out ../../tarballs/${name}.tgz`, { cwd: folder, encoding: "utf8" });
  console.log(join(root, "tarballs", `${name}.tgz`));
}
