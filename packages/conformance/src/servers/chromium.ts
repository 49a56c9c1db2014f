import { findBinary } from "./find-binary.js";

/** Prefers the headless shell, which has no browser window to draw and so opens a page in half the time. */
export function findChromium(): string | undefined {
  return (
    process.env.TEST_CHROMIUM_PATH ||
    findBinary(["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"])
  );
}
