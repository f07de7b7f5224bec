import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((path) => existsSync(path));
}

const executablePath = process.env.CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");
const firefoxPath = findProgram("firefox-esr", "firefox");

/** Tests that need a browser are skipped without one, except where REQUIRE_BROWSER is set. */
export const hasBrowser = executablePath !== undefined || Boolean(process.env.REQUIRE_BROWSER);
if (!hasBrowser) console.warn("Skipping the browser tests: there is no Chromium on PATH, and CHROMIUM is not set.");

export async function launchBrowser() {
  // Not at the top, where every test of every package would wait for it.
  const { chromium } = await import("playwright-core");
  const quiet = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args: quiet });
}

export const hasFirefox = firefoxPath !== undefined || Boolean(process.env.REQUIRE_BROWSER);
if (!hasFirefox) console.warn("Skipping the tests in Firefox: it is not on PATH.");

/** With Puppeteer, since Playwright drives only its own build of Firefox. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath: firefoxPath });
}
