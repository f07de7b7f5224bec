import { randomBytes } from "node:crypto";
import { createProject, hasBrowser, launchBrowser } from "@tbnf/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fromFragment } from "../src/page/links.ts";
import { driverOf, linkTo, serve } from "./support.ts";

describe.skipIf(!hasBrowser)("in a browser", () => {
  let [browser, server, page] = [null, null, null];
  const faults = [];
  const { textOf, shows, follow, paste } = driverOf(() => page);
  const linked = async () => fromFragment(await page.evaluate(() => location.hash));
  const INPUT = "#input .cm-content";

  /** Types, and leaves before any timer can run. */
  const typeAndLeave = (text, how) =>
    page.$eval(
      INPUT,
      (content, [typed, leaving]) => {
        const event = new ClipboardEvent("paste", { clipboardData: new DataTransfer(), bubbles: true });
        event.clipboardData.setData("text/plain", typed);
        content.dispatchEvent(event);
        if (leaving === "reload") location.reload();
        else history.back();
      },
      [text, how],
    );

  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serve(".")]);
    page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.setDefaultTimeout(90_000);
    await page.goto(server.address + (await linkTo("@string @no_skip_ws S = {'a'..'z'};", "")));
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
    expect(faults).toEqual([]);
  });

  test("typing is parsed, saved while it goes on, and kept through a reload", async () => {
    await page.click(INPUT);
    // The address must change although no pause is long enough to count as stopping.
    for (let keys = 0; !(await linked()).input; keys++) {
      expect(keys).toBeLessThan(200);
      await page.keyboard.type("a", { delay: 30 });
    }
    await shows("#tree").toMatch(/^"a+"/);
    await Promise.all([page.waitForEvent("load"), typeAndLeave("last", "reload")]);
    await shows(INPUT).toMatch(/^a+last$/);
    await expect.poll(async () => (await linked()).input, { timeout: 90_000 }).toMatch(/last$/);
  });

  test("typing is kept through Back and Forward", async () => {
    await follow(linkTo("Second = 'b';", "b"));
    await shows(INPUT).toBe("b");
    await typeAndLeave("typed ", "back");
    await shows(INPUT).toMatch(/last$/);
    await page.evaluate(() => history.forward());
    await shows(INPUT).toBe("typed b");
  });

  test("an input that is too large for a link is said to be, and outlives a reload", async () => {
    const large = `start\n${randomBytes(900_000).toString("base64").replace(/.{80}/g, "$&\n")}`;
    await paste("input", large);
    await page.click("#share");
    await shows("#toast").toContain("The input is too large for a link");
    expect(await linked()).toMatchObject({ files: [{ text: "Second = 'b';" }], input: "" });
    expect(await textOf("#unsaved")).toBe("");
    await page.reload();
    await shows(INPUT).toMatch(/^start\n/);
    await paste("input", "a line\n".repeat(1_300_000));
    await shows("#unsaved").toContain("too large to keep");
    await paste("input", "b");
    await shows("#unsaved").toBe("");
  });

  test("a file that has changed replaces its old copy, and is offered over an edited one", async () => {
    const project = createProject({ "main.ebnf": "First = 'a';" });
    const { address, stop } = await serve(project.folder, "main.ebnf");
    onTestFinished(stop);
    const GRAMMAR = "#grammar .cm-content";
    await page.goto(address);
    await shows(GRAMMAR).toBe("First = 'a';");
    await paste("input", "mine");
    await expect.poll(linked, { timeout: 90_000 }).toMatchObject({ input: "mine" });
    project.write("main.ebnf", "Second = 'b';");
    await page.reload();
    await shows(GRAMMAR).toBe("Second = 'b';");

    await paste("grammar", "Edited = 'c';");
    await page.reload();
    await shows(GRAMMAR).toBe("Edited = 'c';");
    expect(await textOf("#changed")).toBe("");
    project.write("main.ebnf", "Third = 'd';");
    // As Chromium does if the address is being written when the reload starts.
    await page.evaluate(() => history.replaceState(null, ""));
    await page.reload();
    await shows("#changed").toContain("differs from the saved main.ebnf");
    await shows(GRAMMAR).toBe("Edited = 'c';");
    await page.click("#changed button");
    await shows(GRAMMAR).toBe("Third = 'd';");
    await shows(INPUT).toBe("mine");
    await page.evaluate(() => history.back());
    await shows(GRAMMAR).toBe("Edited = 'c';");
  });
});

test("a link of the first release opens whole", async () => {
  expect(
    await fromFragment(
      "#1:q1ZKy8xJLVayiq5WKkgsyVCyUsrVS03KS1PSUSpJrShRslLKzC3ILypRiFHS09MvB8vFKFnHFMXkOSrYKoRbK9XqwLXCVSB0hyvYKqgfXqlurVQbq6OUmVdQChI9vBJkgJKOUlFpTipIlVItAA",
    ),
  ).toEqual({
    files: [
      { path: "m.ebnf", text: 'import "../w.ebnf";\r\nA = W;' },
      { path: "../w.ebnf", text: "W = 'é';" },
    ],
    input: "é\r\n",
    rule: "W",
  });
});
