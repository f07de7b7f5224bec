import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { analyze, Reporter } from "@tbnf/core";
import { filesOfJob } from "@tbnf/native/testing";
import { canTestWith } from "@tbnf/testing";
import { expect, onTestFinished, test } from "vitest";
import { RUST } from "../src/index.ts";
import { complaintsOf, HAS_RUST } from "./support.ts";

const CHAIN = String.raw`
extern var push : (list<str>, str) -> list<str>;
@export @operators(Atom) Expr = @left Product('*') | @left Sum('+');
Atom = @:Word | @:Number | @:Group;
Group = '(' inner:Expr ')';
@check(note) @position Word = /\p{L}+/;
Number = /\d/;
@export @leftrec List = items:List item:Number => push(items, item) | item:Number => [item];
@export Remembered = &Operand '?' @:Operand | @:Chain;
@leftrec Chain = left:*Chain '+' right:Number | first:Operand;
@memoize Operand = '(' inner:Remembered ')' | leaf:Number;`;

const EXTERNS = `
#[derive(Default)]
pub struct Context { pub words: Vec<String> }
pub fn note(word: &super::chain::Word, context: &mut Context) -> bool {
    context.words.push(word.string.clone());
    assert_ne!(word.string, "panic");
    true
}
pub fn push(mut items: Vec<String>, item: String) -> Vec<String> {
    // A copy would lose the spare room, and one for each item would take quadratic time.
    assert!(items.len() == 1 || items[0].capacity() > 100);
    items[0].reserve(100);
    items.push(item);
    items
}`;

const MAPPED = `start : <WORD> { (1, 0.5, $1.text, "s", $1.end) }\nWORD = [a-z]+ ;`;

function filesOf(path, text, { externs, emit = [], config } = {}) {
  const report = new Reporter();
  const analysis = analyze({ path, text }, { path }, report);
  if (!analysis) throw new Error(report.diagnostics[0].message);
  return filesOfJob(RUST, { title: path, analysis, options: { config }, externs }, path.split(".")[0], { emit });
}

const mapping = (types) => ({ config: { rename_type: (name) => types[name] } });

test.runIf(canTestWith("rustc", HAS_RUST))(
  "parsers are modules of a crate, with the API of api.rs",
  { timeout: 0 },
  () => {
    const folder = mkdtempSync(join(tmpdir(), "tbnf-rust-"));
    onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
    const files = [
      ...filesOf("chain.ebnf", CHAIN, { externs: EXTERNS, emit: ["walk"] }),
      ...filesOf("tokens.g4", "grammar tokens; s : e EOF ; e : l=e '+' r=e # Sum | '(' e ')' # Group | '1' # One ;"),
      ...filesOf("mapped.tbnf", MAPPED, mapping({ int: "u8", float: "f32", str: "std::rc::Rc<str>" })),
    ];
    for (const { path, text } of files) writeFileSync(join(folder, path), text);
    cpSync(new URL("api.rs", import.meta.url), join(folder, "api.rs"));
    expect(complaintsOf("rustc", folder, "--test", "api.rs")).toBe("");
    const { stdout, stderr } = spawnSync(join(folder, "api"), { encoding: "utf8" });
    expect(stdout + stderr).toMatch(/test result: ok\. 9 passed/);
  },
);

test.each(["main", "type", "lib"])("the grammar %s.ebnf gets a module that Rust can have", (name) => {
  const paths = filesOf(`${name}.ebnf`, "S = 'a';", { emit: ["main"] }).map(({ path }) => path);
  expect(paths).toEqual([`${name}_parser.rs`, "main.rs"]);
});

test.each([
  [{ list: "VecDeque" }, "Rust can only map int, float and str"],
  [{ int: "i32; fn f() {}" }, "that is no type of Rust"],
])("the configuration cannot map %j", (types, reason) => {
  expect(() => filesOf("g.ebnf", "S = 'a';", mapping(types))).toThrow(reason);
});
