import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { EditorDocument, EditorNode } from "@tbnf/editor";
import { ROOT } from "../generated.ts";
import { JSON_GRAMMAR, LUA_GRAMMAR } from "../languages.ts";
import { seededRandom } from "../random.ts";
import { printTable } from "../timing.ts";
import { generatedEditor, type Open } from "./documents.ts";

const MISTAKES_OF_EACH_KIND = 500;
const MOST_FILES = 100;
const KINDS = ["delete", "insert", "replace"] as const;

/** The first grammar has a lexer, which says what a token is. */
const CORPORA = [
  {
    name: "Lua",
    extension: ".lua",
    folder: process.env.LUA_FILES ?? "/usr/share/lua",
    grammars: ["examples/lua/lua.tbnf", LUA_GRAMMAR],
  },
  {
    name: "JSON",
    extension: ".json",
    folder: process.env.JSON_FILES ?? join(ROOT, "node_modules/.pnpm"),
    grammars: ["examples/json-actions/json.tbnf", JSON_GRAMMAR],
  },
];

function textsIn(folder: string, extension: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.flatMap((entry) =>
    entry.isFile() && entry.name.endsWith(extension) ? join(entry.parentPath, entry.name) : [],
  );
  const texts = [...new Set(paths.sort().map((path) => readFileSync(path, "utf8")))].filter(
    ({ length }) => length > 500 && length < 50_000,
  );
  const step = Math.ceil(texts.length / MOST_FILES);
  return texts.filter((_, index) => index % step === 0);
}

function tokensOf(node: EditorNode): EditorNode[] {
  return node.children.length > 0
    ? node.children.flatMap(tokensOf)
    : node.isTrivia || node.start === node.end
      ? []
      : [node];
}

/** Whether the tree keeps all the text but for part of one line. */
function skipsLittle(document: EditorDocument): boolean {
  const skipped = document.query("(ERROR) @skipped").map(({ captures }) => captures[0]?.node.text ?? "");
  return skipped.length < 2 && !skipped.some((text) => text.includes("\n"));
}

function scoreRecovery(open: Open<EditorDocument>, files: readonly { text: string; tokens: EditorNode[] }[]): string[] {
  const { below } = seededRandom();
  const documents = files.map(({ text }) => open(text));
  const single = { delete: 0, insert: 0, replace: 0 };
  let local = 0;
  for (const kind of KINDS) {
    for (let count = 0; count < MISTAKES_OF_EACH_KIND; ) {
      const file = below(files.length);
      const { tokens = [] } = files[file] ?? {};
      const [document, target, other] = [documents[file], tokens[below(tokens.length)], tokens[below(tokens.length)]];
      if (!document || !target || !other) continue;
      const { start } = target;
      const end = kind === "insert" ? start : target.end;
      const text = kind === "delete" ? " " : ` ${other.text} `;
      document.edit({ start, end, text });
      // A mistake that leaves the text valid does not count.
      if (document.errors.length > 0) count++;
      if (document.errors.length === 1) single[kind]++;
      if (document.errors.length === 1 && skipsLittle(document)) local++;
      document.edit({ start, end: start + text.length, text: kind === "insert" ? "" : target.text });
    }
  }
  const share = (count: number, kinds: number): string =>
    `${((100 * count) / kinds / MISTAKES_OF_EACH_KIND).toFixed(1)}%`;
  return [
    ...KINDS.map((kind) => share(single[kind], 1)),
    share(single.delete + single.insert + single.replace, 3),
    share(local, 3),
  ];
}

export async function measureRecovery(): Promise<void> {
  const rows: string[][] = [];
  for (const { name, extension, folder, grammars } of CORPORA) {
    const opens = await Promise.all(grammars.map(generatedEditor));
    const texts = textsIn(folder, extension).filter((text) => opens.every((open) => open(text).errors.length === 0));
    const files = texts.flatMap((text) =>
      opens.slice(0, 1).map((open) => ({ text, tokens: tokensOf(open(text).tree) })),
    );
    if (files.length === 0)
      console.log(`There are no ${name} files in ${folder}. Set ${name.toUpperCase()}_FILES to a folder of them.`);
    for (const [index, open] of files.length > 0 ? opens.entries() : []) {
      rows.push([`${files.length} ${name}`, grammars[index]?.replace(/.*\//, "") ?? "", ...scoreRecovery(open, files)]);
    }
  }
  printTable(
    "recovery: mistakes that give exactly one error",
    ["files", "grammar", ...KINDS, "all", "and skip no line break"],
    rows,
  );
}
