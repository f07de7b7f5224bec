import { createProject } from "@tbnf/testing";
import { expect, test } from "vitest";

const FILES = {
  "sums.tbnf": `extern var use : <a> a -> a
    type Sum case Add : (left: Sum, right: Sum) -> Sum case Leaf : (name: str) -> Sum
    start : sum { use($1) }
    sum : sum "+" sum { Add($1, $3) } | <NAME> { Leaf($1.text) }
    NAME = [a-z]+ ; SPACE = [ \\n]+ ; ignore SPACE`,
  "good.txt": "a +\n b",
  "bad.txt": "c + + d + e + e + f g",
  "right.scm": "; The second operand.\n(Add right: _ @right)",
};

test("query searches every file, broken or not, and needs no externs for that", () => {
  const { stdout, stderr, status } = createProject(FILES).run(
    "tbnf query sums.tbnf '(Leaf name: _ @leaf (#match? @leaf \"[bf]\"))' bad.txt good.txt",
  );
  expect(stdout).toBe("bad.txt:1:19: @leaf f\ngood.txt:2:2: @leaf b\n");
  expect(stderr.match(/^bad.txt:\d+:\d+/gm)).toEqual(["bad.txt:1:5", "bad.txt:1:21"]);
  expect(status).toBe(1);
});

test("query reads patterns from a file, and prints JSON", () => {
  const { stdout, status } = createProject(FILES).run("tbnf query sums.tbnf right.scm --format json < good.txt");
  const place = { file: "<stdin>", line: 2, column: 2, start: 5, end: 6 };
  expect(JSON.parse(stdout)).toEqual({ ...place, pattern: 0, match: 0, name: "right", kind: "sum", text: "b" });
  expect(status).toBe(0);
});

test("a faulty pattern is shown with its place", () => {
  expect(createProject(FILES).run("tbnf query sums.tbnf '(Add (Lead) @x)' good.txt")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(
      /^<pattern>:1:7: expected a kind of node in this grammar \(such as Leaf\), found "Lead"\n.*\n.*\^{4}/,
    ),
  });
});
