import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { BIN, createProject, grammarThatRuns, making, ROOT } from "@tbnf/testing";
import { afterAll, expect, onTestFinished, test } from "vitest";

async function connect(...flags) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, "mcp", ...flags], cwd: ROOT }),
  );
  const call = async (name, args, options) => {
    const { content, isError } = await client.callTool({ name, arguments: args }, options);
    return { texts: content.map(({ text }) => text), isError };
  };
  return { client, call };
}

const { client, call } = await connect();
afterAll(() => client.close());

const LIST = "## Digits.\n@export List = items:Digit {',' items:Digit};\n@string Digit = '0'..'9';";
// Each character starts a search to the end of the text.
const SLOW = { grammar: "A = {{!'x' char} 'x' | char};", text: "a".repeat(500_000) };

test("lists five read-only tools, and the grammar in its instructions is valid", async () => {
  const { tools } = await client.listTools();
  expect(tools.filter(({ annotations }) => annotations.readOnlyHint)).toHaveLength(5);
  const grammar = client.getInstructions().split("\n\n")[1];
  expect((await call("validate_grammar", { grammar })).texts).toEqual(["The grammar is valid."]);
});

test("validates, with places and hints", async () => {
  const { texts } = await call("validate_grammar", { grammar: "A = Bee;\nBea = 'b';" });
  expect(texts[0]).toMatch(/^The grammar is not valid\.\n\ngrammar\.ebnf:1:5: error.*Bee[\s\S]*\^\^\^/);
});

test("describes rules and types", async () => {
  const { texts } = await call("describe_grammar", { grammar: LIST });
  expect(JSON.parse(texts[0]).rules[0]).toMatchObject({ name: "List", type: "{ items: list<Digit> }", doc: "Digits." });
});

test("takes the start rule and ANTLR's options", async () => {
  const grammar = "parser grammar G; options { tokenVocab = L; } top : word word ; word : GO ;";
  const given = { grammar, path: "G.g4", imports: { "words/L.g4": "lexer grammar L; GO : 'GO' ;" } };
  const { texts } = await call("parse_text", {
    ...given,
    start: "word",
    lib: ["words"],
    caseInsensitive: true,
    text: "go",
  });
  expect(JSON.parse(texts[0])).toMatchObject({ $type: "word", GO: { text: "go" } });
});

test("generates a parser that runs", async () => {
  const { texts } = await call("generate_parser", { grammar: LIST, path: "list.ebnf", backend: "javascript" });
  expect(texts[0]).toContain("list.js, list.d.ts");
  const { List } = await import(`data:text/javascript;base64,${Buffer.from(texts[1]).toString("base64")}`);
  expect(List.parse("1,2").items).toEqual(["1", "2"]);
});

test.each([
  [
    { grammar: LIST, text: "1,2" },
    { $type: "List", items: ["1", "2"] },
  ],
  [{ grammar: LIST, text: "7", rule: "Digit" }, "7"],
  [{ grammar: LIST, text: "1;", partial: true }, { items: ["1"] }, /offset 1 of 2/],
  [{ grammar: 'import "./d.ebnf"; A = @:Digit;', imports: { "./d.ebnf": LIST }, text: "3" }, "3"],
  [{ grammar: 'start : "x" { (1, "a") }', notation: "tbnf", text: "x" }, [1, "a"]],
  [
    { grammar: 'extern var f : token -> int\nstart : "x" { f($1) }', notation: "tbnf", text: "x" },
    { $type: "start" },
    /without them/,
  ],
  [
    {
      grammar: "extern var unused : int; @check(a) @check(a::name) @check(__proto__::b) A = 'x' | B; @extern(b) B;",
      text: "x",
    },
    { $type: "A" },
    /@check/,
  ],
  [{ grammar: "grammar G; s : {ok()}? 'x' ;", path: "G.g4", text: "x" }, { $type: "s" }, /predicate/],
])("parses %j", async (args, value, remark = /^$/) => {
  const { texts, isError } = await call("parse_text", args);
  expect(isError, texts[0]).toBe(false);
  expect({ value: JSON.parse(texts[0]) }).toMatchObject({ value });
  expect(texts[1] ?? "").toMatch(remark);
});

test("samples sentences that parse, the same for one seed", async () => {
  const args = { grammar: LIST, count: 4, seed: 3 };
  const { texts } = await call("sample_sentences", args);
  expect(JSON.parse(texts[0])).toEqual(Array(4).fill(expect.stringMatching(/^\s*\d(\s*,\s*\d)*\s*$/)));
  expect((await call("sample_sentences", args)).texts).toEqual(texts);
});

test.each([
  ["parse_text", { grammar: LIST, text: "1,\nx" }, /^text:2:1: expected/],
  ["parse_text", { grammar: LIST, text: "", rule: "Digt" }, /did you mean Digit/],
  [
    "describe_grammar",
    { grammar: 'import "./grammar.ebnf"; A = File;', path: "a.ebnf" },
    /cannot read[\s\S]*`imports`/,
  ],
  [
    "parse_text",
    { grammar: "@operators(N) E = @left Sum('+'); N = 'n';", text: "", rule: "E level 1" },
    /no rule E level 1$/,
  ],
  ["generate_parser", { grammar: LIST, backend: "cobol" }, /unknown back end cobol/],
  ["sample_sentences", { grammar: LIST, count: 0 }, /count/],
  ["sample_sentences", { grammar: "A = 'a' A;" }, /A/],
])("%s refuses %j", async (name, args, reason) => {
  expect(await call(name, args)).toEqual({ texts: [expect.stringMatching(reason)], isError: true });
});

test("no tool runs a grammar's TypeScript", async () => {
  const project = createProject({});
  const trace = join(project.folder, "ran");
  const grammar = grammarThatRuns(making(trace));
  for (const { name } of (await client.listTools()).tools) {
    const { texts, isError } = await call(name, { grammar, text: "a+a" });
    expect(isError, `${name}: ${texts[0]}`).toBe(false);
    if (name === "parse_text") expect(texts[1]).toContain("does not run");
  }
  expect(existsSync(trace)).toBe(false);
  project.write("g.ebnf", grammar);
  project.run("echo a+a | tbnf parse g.ebnf");
  expect(existsSync(trace)).toBe(true);
});

test("stops a call that takes too long, and answers the next", async () => {
  const { client, call } = await connect("--timeout", "3");
  onTestFinished(() => client.close());
  const [slow, next] = await Promise.all([call("parse_text", SLOW), call("validate_grammar", { grammar: LIST })]);
  expect(slow).toEqual({ texts: [expect.stringContaining("stopped after 3 s")], isError: true });
  expect(next.isError).toBe(false);
});

test("ends when its input does, even in the middle of a call", () => {
  const clientInfo = { name: "test", version: "1" };
  const messages = [
    { id: 1, method: "initialize", params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo } },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/call", params: { name: "parse_text", arguments: SLOW } },
  ];
  const input = messages.map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`).join("");
  const run = spawnSync(process.execPath, [BIN, "mcp", "--timeout", "600"], { input, timeout: 90_000 });
  expect(run.status).toBe(0);
});
