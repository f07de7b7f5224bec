import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const candidates = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));

/** Tests that need a browser are skipped without one, except where REQUIRE_BROWSER is set. */
export const hasBrowser = executablePath !== undefined || Boolean(process.env.REQUIRE_BROWSER);
if (!hasBrowser) console.warn("Skipping the browser tests: there is no Chromium on PATH, and CHROMIUM is not set.");

export function launchBrowser() {
  const quiet = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args: quiet });
}
