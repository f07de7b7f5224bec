import { readdirSync, readFileSync } from "node:fs";

/** Every case in the library's `test/cases`. CONTRIBUTING.md describes the format. */
export function readCases() {
  const folder = new URL("../../library/test/cases/", import.meta.url);
  return readdirSync(folder).flatMap((file) =>
    readFileSync(new URL(file, folder), "utf8")
      .split(/^==== /m)
      .slice(1)
      .map((text) => parseCase(file, text)),
  );
}

function parseCase(file, text) {
  const [title, ...rest] = text.split(/^---- (.*)\n/m);
  const sections = rest.flatMap((name, index) => (index % 2 ? [] : [{ name, text: `${rest[index + 1].trimEnd()}\n` }]));
  const section = (wanted) => sections.find(({ name }) => name === wanted)?.text;
  const grammars = sections.filter(({ name }) => /\.(ebnf|tbnf|g4)$/.test(name));
  const readFile = (path) => grammars.find(({ name }) => name === path)?.text;
  const lines = (section("parses") ?? "").split("\n").filter(Boolean);
  return {
    title: `${file}: ${title.trim()}`,
    source: grammars[0].text,
    options: { path: grammars[0].name, language: "grammar", readFile, ...JSON.parse(section("options") ?? "{}") },
    externs: section("externs"),
    types: section("types"),
    diagnostics: section("diagnostics") ?? "",
    parses: lines.map((line) => ({ line, ...JSON.parse(line) })),
  };
}
