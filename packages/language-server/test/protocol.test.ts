import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BIN, createProject } from "@tbnf/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { URI } from "vscode-uri";
import { connect, start } from "./client.ts";

const asVsCode = (uri) => URI.parse(uri).toString();
const asNode = (uri) => pathToFileURL(URI.parse(uri).fsPath).href;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

async function clientOf(capabilities, spell = asNode) {
  const client = await connect(BIN, null, capabilities, spell);
  onTestFinished(() => client.stop());
  return client;
}

test.each([asVsCode, asNode])("an imported file keeps its diagnostics as it is opened and closed %#", async (spell) => {
  const { folder } = createProject({ "c++ (1)/part.ebnf": "Part = Gone;" });
  const uriOf = (name) => spell(pathToFileURL(join(folder, "c++ (1)", name)).href);
  const client = await clientOf({}, spell);
  const isReported = async () => {
    await eventually(() => expect(client.diagnostics.has(uriOf("part.ebnf"))).toBe(true));
    // By the time of an answer, all of that round has arrived.
    await main.ask("hover");
    expect(client.diagnostics.get(uriOf("part.ebnf"))).toMatchObject([{ code: "unknown-rule" }]);
    client.diagnostics.clear();
  };
  const main = await client.open(uriOf("main.ebnf"), "import 'part.ebnf'; @export Main = ¦Part;");
  await isReported();
  expect((await main.ask("definition")).uri).toBe(asVsCode(uriOf("part.ebnf")));
  const part = await client.open(uriOf("part.ebnf"), "Part = Gone;");
  await isReported();
  await part.close();
  await isReported();
});

test("a drive is the same in either case, escaped or not", async () => {
  const client = await clientOf({});
  await client.open("file:///C:/work/part.ebnf", "Part = 'p';");
  const main = await client.open("file:///c%3A/work/main.ebnf", "import 'part.ebnf'; @export Main = ¦Part;");
  expect((await main.ask("definition")).uri).toBe("file:///C:/work/part.ebnf");
});

test("workspace folders can be added and removed", async () => {
  const { folder } = createProject({ "app/app.ebnf": "import '../lib/lib.ebnf'; @export App = Word;" });
  const client = await clientOf({ workspace: { workspaceFolders: true } });
  expect(client.capabilities.workspace.workspaceFolders).toEqual({ supported: true, changeNotifications: true });
  const lib = await client.open(pathToFileURL(join(folder, "lib/lib.ebnf")).href, "¦Word = 'w';");
  const folders = [{ name: "app", uri: pathToFileURL(join(folder, "app")).href }];
  const usesAfter = async (added, removed) => {
    await client.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event: { added, removed } });
    return (await lib.ask("references", { context: { includeDeclaration: false } })).length;
  };
  expect([await usesAfter([], []), await usesAfter(folders, []), await usesAfter([], folders)]).toEqual([0, 1, 0]);
});

const GRAMMAR = "grammar g;\n/** Doc. */\ns : ¦s2\n  EOF ;\ns2 : A\n  ;\nA : 'a' ;\nold : A ;";
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };

test("a client gets only what it says that it can take", async () => {
  const textDocument = { hover: { contentFormat: ["plaintext"] }, foldingRange: { rangeLimit: 1 } };
  const client = await clientOf({ textDocument }, (uri) => uri);
  expect(client.capabilities).toMatchObject({ codeActionProvider: false, renameProvider: true });
  const file = await client.open("untitled:g.g4", GRAMMAR);
  expect((await file.ask("hover")).contents).toEqual({
    kind: "plaintext",
    value: expect.stringMatching(/^s2: [^`]+$/),
  });
  expect(await file.ask("foldingRange")).toHaveLength(1);
  const symbols = await file.ask("documentSymbol");
  expect(symbols[2]).toEqual({ name: "A", kind: 14, location: { uri: "untitled:g.g4", range: expect.anything() } });
  const items = await file.ask("completion");
  expect(items.filter(({ kind }) => kind > 18)).toEqual([]);
  const start = await client.connection.sendRequest("completionItem/resolve", items[0]);
  expect(start.documentation).toMatch(/^s: [^`]+\n\nDoc\.$/);
  await eventually(() => expect(client.diagnostics.get("untitled:g.g4")).toMatchObject([{ code: "unused-rule" }]));
  expect(client.diagnostics.get("untitled:g.g4")[0]).not.toHaveProperty("tags");
});

test("a client that says it can take more gets it, and only the kinds of action that it asks for", async () => {
  const textDocument = {
    hover: { contentFormat: ["markdown", "plaintext"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
  };
  const file = await (await clientOf({ textDocument }, (uri) => uri)).open("untitled:g.ebnf", "¦S = Wrd; Word = 'w';");
  expect((await file.ask("hover")).contents.kind).toBe("markdown");
  expect((await file.ask("documentSymbol"))[0]).toHaveProperty("selectionRange");
  const count = async (only) =>
    (await file.ask("codeAction", { range: WHOLE, context: { diagnostics: [], only } })).length;
  const kinds = [undefined, ["quickfix"], [""], ["source.organizeImports", "refactor"]];
  expect(await Promise.all(kinds.map(count))).toEqual([1, 1, 1, 0]);
});

test("nothing is served before initialize or after shutdown", async () => {
  const { child, connection } = start(BIN);
  onTestFinished(() => child.kill());
  const textDocument = { uri: "untitled:g.ebnf", languageId: "", version: 1, text: "S = 'a';" };
  const symbols = () => connection.sendRequest("textDocument/documentSymbol", { textDocument });
  const initialize = () => connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  await expect(symbols()).rejects.toMatchObject({ code: -32002 });
  await initialize();
  expect(await symbols()).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await connection.sendRequest("shutdown");
  await expect(symbols()).rejects.toMatchObject({ code: -32600 });
  await connection.sendNotification("exit");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test.each(["exit", "the end of the input"])("%s without shutdown gives the code 1", async (how) => {
  const { child, connection } = start(BIN);
  if (how === "exit") await connection.sendNotification("exit");
  else child.stdin.end();
  expect(await once(child, "exit")).toEqual([1, null]);
});
