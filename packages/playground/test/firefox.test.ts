import { hasFirefox, launchFirefox } from "@tbnf/testing";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "./support.ts";

test.skipIf(!hasFirefox)("in Firefox, work is parsed, and outlives a reload, an example and Back", async () => {
  const [browser, server] = await Promise.all([launchFirefox(), serve(".")]);
  onTestFinished(async () => {
    server.stop();
    await browser.close();
  });
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const shows = (selector) => expect.poll(() => page.$eval(selector, (it) => it.textContent), { timeout: 90_000 });
  const INPUT = "#input .cm-content";

  await page.goto(server.address);
  await shows("#tree").toContain("Power");
  await page.click(INPUT);
  await page.keyboard.type(" + * 5");
  await shows("#verdict").toMatch(/^1:24: expected/);
  await shows("#tree").toMatch(/skipped|missing/);

  await page.keyboard.type("67");
  await page.reload();
  await shows(INPUT).toMatch(/567$/);
  await page.select("#examples", "JSON (EBNF)");
  await shows(INPUT).toContain('"tags"');
  await page.evaluate(() => history.back());
  await shows(INPUT).toMatch(/567$/);
  // Firefox reports an error if the page is left while its worker starts, so the worker must have answered.
  await shows("#verdict").toMatch(/^1:24: expected/);

  await page.click("#share");
  await shows("#toast").toContain("The link is");
  const link = await page.evaluate(() => location.href);
  await page.goto("about:blank");
  await page.goto(link);
  await shows(INPUT).toMatch(/567$/);
  expect(faults).toEqual([]);
});
