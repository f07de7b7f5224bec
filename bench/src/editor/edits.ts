import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { jsonInput } from "../json/input.ts";
import { JSON_GRAMMAR, LUA_GRAMMAR } from "../languages.ts";
import { luaInput } from "../lua/input.ts";
import { seededRandom } from "../random.ts";
import { printTable, race } from "../timing.ts";
import { generatedEditor, lezerEditor, type Open } from "./documents.ts";

interface Subject {
  readonly name: string;
  readonly grammars: readonly string[];
  readonly lezer: string;
  input(): string;
  /** Finds places at which a letter can be typed, and places at which a stray bracket is an error. */
  readonly words: RegExp;
  readonly gaps: RegExp;
}

const LUA = {
  grammars: ["examples/lua/lua.tbnf", LUA_GRAMMAR],
  lezer: "bench/src/editor/lua.lezer",
  words: /(?<=\bval)ue\b/g,
  gaps: /(?<=^ *local \w+ =) /gm,
};
const SUBJECTS: readonly Subject[] = [
  {
    name: "JSON",
    grammars: [JSON_GRAMMAR, "examples/json-actions/json.tbnf"],
    lezer: "bench/src/json/json.lezer",
    input: () => jsonInput(1e6),
    words: /(?<="cou)nt"/g,
    gaps: /(?<="price":) /g,
  },
  { name: "Lua", ...LUA, input: () => luaInput(1e6) },
  {
    name: "Lua, 20,000 statements",
    ...LUA,
    input: () =>
      Array.from({ length: 20_000 }, (_, line) => `local item${line} = compute(value, "text", ${line}) + 1\n`).join(""),
  },
];

/** Work that types a character at one of the places and takes it away again: two edits. */
export function typing(document: ReturnType<Open>, text: string, places: RegExp, char: string): () => void {
  const { below } = seededRandom();
  const offsets = Array.from(text.matchAll(places), ({ index }) => index);
  return () => {
    const start = offsets[below(offsets.length)] ?? 0;
    document.edit({ start, end: start, text: char });
    document.edit({ start, end: start + 1, text: "" });
  };
}

function withErrors(text: string, gaps: RegExp, count: number): string {
  const step = Math.ceil([...text.matchAll(gaps)].length / count);
  let seen = 0;
  return text.replace(gaps, (gap) => (seen++ % step === step >> 1 ? ")" : gap));
}

function heapMegabytes(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** After opening, and after 5,000 and 10,000 edits, of which a quarter break or fix the text. */
function heapsWhileEditing(open: Open, text: string, words: RegExp, gaps: RegExp): number[] {
  const document = open(text);
  const works = [typing(document, text, words, "x"), typing(document, text, gaps, ")")];
  return [0, 2500, 2500].map((pairs) => {
    for (let pair = 0; pair < pairs; pair++) works[pair % 4 === 0 ? 1 : 0]?.();
    return heapMegabytes();
  });
}

export async function measureEdits(): Promise<void> {
  const rows: string[][] = [];
  const memory: string[][] = [];
  for (const { name, grammars, lezer, input, words, gaps } of SUBJECTS) {
    const text = input();
    const ours = await Promise.all(grammars.map(generatedEditor));
    const [one, hundred] = [withErrors(text, gaps, 1), withErrors(text, gaps, 100)];
    for (const open of ours)
      if (open(text).errors.length > 0 || open(one).errors.length !== 1) throw new Error(`${name}: wrong errors`);
    const opens: Open[] = [...ours, lezerEditor(lezer)];
    const edits = (source: string, places: RegExp, char: string): number[] =>
      race(opens.map((open) => typing(open(source), source, places, char))).map((time) => time / 2);
    const columns = [
      race(opens.map((open) => () => open(text))),
      edits(text, words, "x"),
      edits(text, gaps, ")"),
      edits(one, words, "x"),
      edits(hundred, words, "x"),
    ];
    for (const [index, label] of [...grammars.map((path) => path.replace(/.*\//, "")), "Lezer"].entries()) {
      rows.push([name, label, ...columns.map((times, column) => (times[index] ?? 0).toFixed(column === 0 ? 0 : 2))]);
    }
    const heaps = ours.slice(0, 1).flatMap((open) => heapsWhileEditing(open, text, words, gaps));
    const without = heapMegabytes();
    memory.push([name, ...heaps.map((heap) => (heap - without).toFixed(1))]);
  }
  const head = ["1 MB of", "grammar", "open", "edit", "break or fix", "edit, 1 error", "edit, 100 errors"];
  printTable("editor: milliseconds", head, rows);
  printTable("editor: megabytes held", ["1 MB of", "opened", "after 5,000 edits", "after 10,000"], memory);
}
