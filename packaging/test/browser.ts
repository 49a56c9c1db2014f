import { findChromium } from "@listwise/conformance/servers";
import { type Browser, chromium } from "playwright-core";

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Put chromium on the PATH or set TEST_CHROMIUM_PATH.");
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
}
