import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import type { Study } from "./suite.ts";
import { printTable } from "./timing.ts";

const RULES = 1000;
const EDITS = 15;
const BIN = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));

/** Each rule has three arms, and leads on to the next rule and back to an earlier one. */
const NOTATIONS: Record<string, { head: string; rule(own: number, next: number, back: number): string }> = {
  ebnf: { head: "", rule: (own, next, back) => `r${own} = '<${own}>' a:r${next} | '(' {b:r${back} ','} ')' | '.';` },
  tbnf: {
    head: "start : r0 { $1 }",
    rule: (own, next, back) => `r${own} : "<${own}>" r${next} { $2 } | "(" r${back} ")" { $2 } | "." { 1 }`,
  },
  g4: {
    head: "grammar G;",
    rule: (own, next, back) => `r${own} : '<${own}>' a=r${next} | '(' (b+=r${back} ',')* ')' | '.' ;`,
  },
};

/** From sending an edit to receiving its diagnostics, over the real protocol. */
export const LANGUAGE_SERVER: Study = {
  name: "language-server",
  async run() {
    const rows: string[][] = [];
    for (const [extension, { head, rule }] of Object.entries(NOTATIONS)) {
      const rules = Array.from({ length: RULES }, (_, own) => rule(own, (own + 1) % RULES, own >> 1));
      const times = await measure(`untitled:G.${extension}`, [head, ...rules].join("\n"));
      rows.push([`.${extension}, ${RULES} rules`, ...times.map(medianOf)]);
    }
    printTable(
      "From edit to diagnostics (in brackets: the time that the server ran)",
      ["grammar", "opening", "valid edit", "syntax error"],
      rows,
    );
  },
};

interface Sample {
  readonly waited: number;
  readonly ran: number;
}

/** In milliseconds, of the main thread. Unlike the wait, it holds on a busy machine. Only Linux tells it. */
function runTimeOf(pid: number | undefined): number {
  const path = `/proc/${pid}/schedstat`;
  return existsSync(path) ? Number.parseInt(readFileSync(path, "utf8"), 10) / 1e6 : Number.NaN;
}

function medianOf(samples: readonly Sample[]): string {
  const median = (key: keyof Sample) => samples.map((it) => it[key]).sort((a, b) => a - b)[samples.length >> 1];
  return `${median("waited")?.toFixed(0)} ms (${median("ran")?.toFixed(0)})`;
}

async function measure(uri: string, text: string): Promise<Sample[][]> {
  const server = spawn(process.execPath, [BIN, "lsp", "--stdio"]);
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const timed = async (method: string, params: object, wantsError: boolean): Promise<Sample> => {
    const [start, ran] = [performance.now(), runTimeOf(server.pid)];
    const published = new Promise<{ diagnostics: { severity: number }[] }>((resolve) =>
      connection.onNotification("textDocument/publishDiagnostics", resolve),
    );
    await connection.sendNotification(`textDocument/${method}`, params);
    const { diagnostics } = await published;
    if (diagnostics.some(({ severity }) => severity === 1) !== wantsError)
      throw new Error(JSON.stringify(diagnostics[0]));
    return { waited: performance.now() - start, ran: runTimeOf(server.pid) - ran };
  };
  const first = await timed("didOpen", { textDocument: { uri, languageId: "", version: 0, text } }, false);
  const valid: Sample[] = [];
  const broken: Sample[] = [];
  const { line, character } = { line: RULES / 2, character: "r499 = ".length };
  for (let version = 1; version <= 2 * EDITS; version++) {
    const breaks = version % 2 === 1;
    const range = { start: { line, character }, end: { line, character: character + Number(!breaks) } };
    const params = { textDocument: { uri, version }, contentChanges: [{ range, text: breaks ? "(" : "" }] };
    (breaks ? broken : valid).push(await timed("didChange", params, breaks));
  }
  server.kill();
  connection.dispose();
  return [[first], valid, broken];
}
