import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import postcss from "postcss";
import { compile } from "tailwindcss";

const require = createRequire(import.meta.url);

export async function buildTailwind4(classes: string[]): Promise<string> {
  return (await compile(readFileSync(require.resolve("tailwindcss/index.css"), "utf8"))).build(
    classes,
  );
}

/** With its reset in a layer, as the manual says. An app's PostCSS sees our style sheet too. */
export async function buildTailwind3(classes: string[]): Promise<string> {
  const processor = postcss([require("tailwindcss-3")({ content: [{ raw: classes.join(" ") }] })]);
  const build = async (css: string) => (await processor.process(css, { from: undefined })).css;
  await build(readFileSync(new URL("../styles.css", import.meta.url), "utf8"));
  return build("@layer theme { @tailwind base; } @tailwind utilities;");
}
