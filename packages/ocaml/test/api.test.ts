import { readFileSync } from "node:fs";
import { settingsOf } from "@tbnf/codegen";
import { analysisOf } from "@tbnf/core/testing";
import { filesOfJob } from "@tbnf/native/testing";
import { canTestWith, createProject } from "@tbnf/testing";
import { describe, expect, test } from "vitest";
import { OCAML } from "../src/index.ts";
import { constructorsFor } from "../src/variants.ts";
import { build, HAS_OCAML, run } from "./support.ts";

const SUMS = `## A sum, with a " and a *) and a {| that would end a comment.
@export @leftrec Sum = @:Add | @:Atom;
## Its [left] may be {deep}.
Add = left:Sum '+' right:Atom;
Atom = @:Word | '(' @:Sum ')' | '#' @:Moment;
@export @position @check(isKnown) Word = text:/[a-z😀]+/;
Moment = at:Time;
@extern(time -> Instant) Time;`;
const SUMS_EXTERNS = `module Types = struct type instant = Noon end
open Sums_types
open Make (Types)
type context = { mutable seen : string list }
let create_context () = { seen = [] }
let is_known (word : word) context =
  if word.text = "boom" then raise Exit;
  Thread.yield ();
  context.seen <- word.text :: context.seen;
  Ok (word.text <> "bad")
let time _ offset _ : (time * int, string) result = Ok (Types.Noon, offset + 1)`;

const TYPED = `type option<a>
case none : () -> option<a>
case some : (item: a) -> option<a>
extern var empty : <a> list<a>
extern var push : <a> (list<a>, a) -> list<a>
extern var pi : float
start : "x" { (push(empty, some(pi)), $1.column, $1) }
      | "y" { ([none(), some(-1.5)], 8, $1) }`;
const TYPED_EXTERNS = "let empty = []\nlet addLast items item = items @ [ item ]";
const config = {
  rename_type: (name) => ({ int: "int64", token: "lexeme", option: "maybe" })[name],
  rename_var: (name) => ({ push: "addLast", pi: "Float.pi" })[name],
  rename_field: (name) => ({ item: "theItem" })[name],
};

/** More cases than a variant can have, and more fields than the compiler can soon find registers for. */
const upTo = (count, write) => Array.from({ length: count }, (_, at) => write(at));
const WIDE = `type wide
${upTo(247, (at) => `case C${at} : int -> wide`).join("\n")}
start : "a" { C246(1) } | "b" { C0(2) }`;
const SLOTS = `S = {${upTo(45, (at) => `'<${at}>' x${at}:W '.'`).join(" | ")}} [tail:Tail];
# The table for its loop wishes for the name of its field.
@no_skip_ws Tail = bytes:W {'1' | '3' | '5' | '7'}; W = /[a-z]+/;`;

function filesOf(name, source, path, externs, options = {}) {
  const job = { analysis: analysisOf(source, { path }).analysis, options: { emit: [], ...options }, externs };
  return filesOfJob(OCAML, job, name).map((it) => [it.path, it.text]);
}

describe.runIf(canTestWith("OCaml", HAS_OCAML))("a program that uses parsers in OCaml", () => {
  test("has their types, options, errors and traversal", { timeout: 0 }, () => {
    const files = [
      ...filesOf("sums", SUMS, "g.ebnf", SUMS_EXTERNS, { emit: ["walk"] }),
      ...filesOf("typed", TYPED, "g.tbnf", TYPED_EXTERNS, { config }),
      ...filesOf("wide", WIDE, "g.tbnf"),
      ...filesOf("slots", SLOTS, "g.ebnf"),
      ["probe.ml", readFileSync(new URL("probe.ml", import.meta.url), "utf8")],
    ];
    const { folder } = createProject(Object.fromEntries(files));
    build(folder, "ocamlopt", "-I +threads unix.cmxa threads.cmxa");
    const { stdout, stderr } = run(folder);
    expect(stdout + stderr).toBe(`sum add sum 😀 0-4 atom
ab 2 [ab]
syntax 8 in:2:5: expected Word that passes isKnown, found end of input
syntax 3 in:2:2: this is not valid UTF-8
syntax 2 ( at 0 in:1:3: expected ")" or "+", found end of input
Stdlib.Exit
Invalid_argument("an extern rule that starts at 1 cannot end at 2")
noon
too-deep too-deep 1000000
threads agree
3.14 1 x
-1.50 8 y
1
a,c b 0
`);
  });
});

test("no grammar gets a module that hides one of OCaml's, or that OCaml cannot name", () => {
  const paths = ["MyLang", "1.x", "main", "list"].map((language) => OCAML.externsPath(settingsOf({ language })));
  expect(paths).toEqual(["my_lang", "n_1_x", "main_parser", "list_parser"].map((it) => `${it}_externs.ml`));
});

test("two tags with one hash are told apart", () => {
  expect(constructorsFor(["Jrpracb", "Grpmtoy"], true)).toEqual(["`Jrpracb", "`Grpmtoy2"]);
});

test("what OCaml cannot take is refused", () => {
  expect(OCAML.faultIn(settingsOf({ package: "a.b" }))).toBe("a.b is not the name of an OCaml module");
  expect(OCAML.faultIn(settingsOf({ language: "calc", externs: "lib/Calc_types.ml" }))).toBe(
    "OCaml cannot have the externs in a module called Calc_types",
  );
  const rename_type = (name) => (name === "str" ? "bytes" : undefined);
  expect(() => filesOf("g", TYPED, "g.tbnf", "", { config: { rename_type } })).toThrow("but OCaml can only use string");
});
