import { readdirSync, readFileSync } from "node:fs";
import { generatedNotice } from "@tbnf/codegen";
import type { State } from "../state.ts";
import { linkCommonJs } from "./link-commonjs.ts";

/** For each of the page's files, a way to get its text. */
export type Site = ReadonlyMap<string, () => string>;

/** `built` is the folder of the built page. `start` is asked each time, so that a reload shows the grammar as saved. */
export function siteOf(built: URL, start: () => State | null): Site {
  const read = (name: string): string => readFileSync(new URL(name, built), "utf8");
  let compiler: string | undefined;
  const sources = new Map(readdirSync(built).map((name) => [name, () => read(name)]));
  sources.set("ts-morph.js", () => (compiler ??= linkCommonJs("ts-morph", "tsMorph")));
  sources.set("index.html", () => read("index.html").replace(/(?<=id="start".*>)null/, () => asScriptText(start())));
  return new Map(Array.from(sources, ([name, text]) => [name, () => withNotice(name, text())]));
}

function asScriptText(state: State | null): string {
  return JSON.stringify(state).replaceAll("<", "\\u003c");
}

function withNotice(name: string, text: string): string {
  const notice = generatedNotice("the playground").replace(/\. .*/, ".");
  return name.endsWith(".html") ? text.replace("\n", `\n<!-- ${notice} -->\n`) : `/* ${notice} */\n${text}`;
}
