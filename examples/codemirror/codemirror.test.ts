import { fileURLToPath } from "node:url";
import { hasBrowser, launchBrowser } from "@tbnf/testing";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { openExample } from "../open-example.ts";

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(generated) {
  const fromMemory = {
    name: "generated",
    setup(plugin) {
      plugin.onResolve({ filter: /turtle\.editor/ }, () => ({ path: "turtle.editor.ts", namespace: "generated" }));
      plugin.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => {
        return { contents: generated.find((file) => file.path === path).text, loader: "ts", resolveDir: pathOf(".") };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: [pathOf("main.ts")],
    bundle: true,
    write: false,
    plugins: [fromMemory],
  });
  return outputFiles[0].text;
}

test.skipIf(!hasBrowser)("the page highlights, shows errors and completes", async () => {
  const { files, read } = openExample("codemirror", "turtle.ebnf", { emit: ["editor"] });
  const [content, browser] = await Promise.all([bundle(files), launchBrowser()]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const thrown = [];
  page.on("pageerror", (error) => thrown.push(error));
  await page.setContent(read("index.html").replace(/<script.*/, ""));
  await page.addScriptTag({ content });
  const shows = (selector, texts) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 }).toEqual(texts);

  await shows(".syntax-keyword", ["to", "repeat", "forward", "right"]);
  await shows(".syntax-procedure", ["square", "square"]);
  await shows(".syntax-comment", ["# A square"]);

  await page.click(".cm-content");
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("left 10 20;\nback 5;\n");
  await shows(".cm-lintRange-error", ["20"]);
  await shows(".syntax-keyword", ["to", "repeat", "forward", "right", "left", "back"]);

  await page.keyboard.type("sq");
  await shows(".cm-completionLabel", ["square"]);
  await page.click(".cm-completionLabel");
  await page.keyboard.insertText("(1); pen ");
  await page.keyboard.press("Control+Space");
  await shows(".cm-completionLabel", ["down", "up"]);
  await shows(".syntax-procedure", ["square", "square", "square"]);
  expect(thrown).toEqual([]);
});
