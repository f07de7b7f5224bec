import { spawnSync } from "node:child_process";
import { analysisOf } from "@tbnf/core/testing";
import { filesOfJob } from "@tbnf/native/testing";
import { canTestWith, createProject } from "@tbnf/testing";
import { describe, expect, test } from "vitest";
import { PYTHON } from "../src/index.ts";
import { HAS_PYTHON } from "./support.ts";

const SUMS = `@export @leftrec Sum = @:Add | @:Atom;
Add = left:Sum '+' right:Atom;
Atom = @:Word | '(' @:Sum ')';
@export @position @check(isKnown) Word = text:/[a-z😀]+/;`;
const EXTERNS = `class Context:
    def __init__(self): self.seen = []

def is_known(word, context):
    context.seen.append(word.text)
    return word.text != "bad"
`;

/** What the script prints, beside the modules of the grammar. */
function run(script, source = SUMS, options = {}, name = "sums", externs = EXTERNS) {
  const job = { analysis: analysisOf(source, options).analysis, options: { config: options.config }, externs };
  const files = filesOfJob(PYTHON, job, name).map(({ path, text }) => [path, text]);
  const { folder } = createProject({ ...Object.fromEntries(files), "script.py": script });
  const { stdout, stderr } = spawnSync("python3", ["-X", "utf8", "script.py"], { cwd: folder, encoding: "utf8" });
  return stdout + stderr;
}

describe.runIf(canTestWith("Python 3.10", HAS_PYTHON))("a Python parser", () => {
  test("counts code points, takes bytes and a context, and says where a prefix ends", () => {
    const script = `import pickle, sums, sums_externs, sums_walk
print(sums.parse("😀 + b".encode()))
context = sums_externs.Context()
print(sums.parse_word.prefix("ab + c", context=context), context.seen)
print([type(it).__name__ for it in sums_walk.walk(sums.parse("a+(b+c)"))], isinstance(sums.parse("a"), sums.Sum))
for text in ["a +\\n bad", b"a\\n+\\xff"]:
    try: sums.parse(text, source="in")
    except sums.ParseError as error: print(error.code, error.offset, error.found, pickle.loads(pickle.dumps(error)))
`;
    expect(
      run(script),
    ).toBe(`Add(left=Word(text='😀', position=Position(start=0, end=1)), right=Word(text='b', position=Position(start=4, end=5)))
(Word(text='ab', position=Position(start=0, end=2)), 2) ['ab']
['Add', 'Word', 'Add', 'Word', 'Word'] True
syntax 8 None in:2:5: expected Word that passes isKnown, found end of input
syntax 3 None in:2:2: this is not valid UTF-8
`);
  });

  test.each([
    ["characters", SUMS, {}],
    ["tokens", "grammar g; s : e EOF ; e : e '+' e | '(' e ')' | 'a' ;", { path: "g.g4" }],
  ])("over %s limits its depth, frees long chains, and serves many threads", (_, source, options) => {
    const script = `import concurrent.futures, sums, sys
def outcome(depth, **options):
    try: return bool(sums.parse("(" * depth + "a" + ")" * depth, **options))
    except sums.ParseError as error: return error.code
limit = sys.getrecursionlimit()
print(outcome(500), outcome(50_000), outcome(50, max_depth=20), bool(sums.parse("+".join("a" * 30_000))))
sys.setswitchinterval(1e-5)
with concurrent.futures.ThreadPoolExecutor(4) as pool: print(set(pool.map(outcome, range(0, 480, 20))))
print(sys.getrecursionlimit() == limit)
`;
    expect(run(script, source, options)).toBe("True too-deep too-deep True\n{True}\nTrue\n");
  });

  test("takes its numbers and names from the configuration", () => {
    const source = `type T\ncase Price : (amount: float, line: int) -> T\nstart : "x" { Price(1.5, $1.line) }`;
    const config = { rename_type: (name) => ({ float: "Fraction", Price: "price" })[name] };
    const script = "import g\nprint(g.parse('x'))";
    expect(run(script, source, { path: "g.tbnf", config }, "g", "from fractions import Fraction")).toBe(
      "price(amount=Fraction(3, 2), line=1)\n",
    );
  });

  test("hides no module of the standard library", () => {
    const script = "import json, json_parser\nprint(json.dumps(json_parser.parse('a')))";
    expect(run(script, "@string S = 'a';", {}, "json")).toBe('"a"\n');
  });
});

test("a rule whose loops nest past Python's limit is refused", () => {
  const source = `S = ${"{'(' ".repeat(21)}'a'${" ')'}".repeat(21)};`;
  expect(() => filesOfJob(PYTHON, { title: "g", analysis: analysisOf(source).analysis, options: {} }, "g")).toThrow(
    "S nests more deeply than Python allows",
  );
});
