import { spawn } from "node:child_process";
import { once } from "node:events";
import { BIN } from "@tbnf/testing";
import { expect } from "vitest";
import { toFragment } from "../src/page/links.ts";

export async function serve(cwd, ...args) {
  const child = spawn(process.execPath, [BIN, "playground", "--port", "0", ...args], { cwd });
  const [line] = await once(child.stdout, "data");
  return { address: /http\S+/.exec(line)[0], stop: () => child.kill() };
}

export const linkTo = (text, input, path = "g.ebnf") => toFragment({ files: [{ path, text }], input, rule: null });

/** What a user does to the page that `pageOf` gives, and sees in it. */
export function driverOf(pageOf) {
  const settled = () => pageOf().waitForSelector('body[aria-busy="false"]');
  const textOf = async (selector) => (await pageOf().locator(selector).allInnerTexts()).join("\n");
  return {
    settled,
    textOf,
    shows: (selector) => expect.poll(() => textOf(selector), { timeout: 90_000 }),
    type: (pane, text) => pageOf().fill(`#${pane} .cm-content`, text).then(settled),
    follow: async (fragment) => pageOf().evaluate((hash) => (location.hash = hash), await fragment),
    /** Over all that the pane holds. */
    async paste(pane, text) {
      await pageOf().focus(`#${pane} .cm-content`);
      await pageOf().keyboard.press("ControlOrMeta+a");
      await pageOf().$eval(
        `#${pane} .cm-content`,
        (content, pasted) => {
          const event = new ClipboardEvent("paste", { clipboardData: new DataTransfer(), bubbles: true });
          event.clipboardData.setData("text/plain", pasted);
          content.dispatchEvent(event);
        },
        text,
      );
    },
  };
}
