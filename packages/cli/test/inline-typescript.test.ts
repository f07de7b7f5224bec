import { createProject, grammarThatRuns } from "@tbnf/testing";
import { expect, test } from "vitest";

test("a grammar's TypeScript runs in parse, and not in build, check or query", () => {
  const { run } = createProject({ "g.ebnf": grammarThatRuns('console.log("ran")'), "in.txt": "a + a" });
  const runs = (command) => {
    const { status, stdout } = run(`tbnf ${command}`);
    return status === 0 ? stdout.includes("ran") : command;
  };
  const commands = ["parse g.ebnf in.txt", "g.ebnf", "check g.ebnf", "query g.ebnf '(Add) @sum' in.txt"];
  expect(commands.map(runs)).toEqual([true, false, false, false]);
});

test("its imports start at the grammar that holds them, wherever the output goes", () => {
  const { run } = createProject({
    "src/g.ebnf": 'import "./parts/number.ebnf";\nS = {@:Number};',
    "src/parts/number.ebnf": '%{ import exact from "./exact.js"; %};\nNumber = text:/\\d+/ => %{ exact(text) %};',
    "src/parts/exact.js": "export default (text) => ({ digits: text.length });",
    "main.js": 'import { Grammar } from "./out/g.js"; console.log(JSON.stringify(Grammar.parse("12 3")));',
  });
  const value = '[{"digits":2},{"digits":1}]\n';
  expect(run("echo 12 3 | tbnf parse src/g.ebnf").stdout).toBe(value);
  expect(run("tbnf src/g.ebnf -be javascript -o out >&2 && node main.js").stdout).toBe(value);
});

test("check reports a type error that an imported module shows", () => {
  const { run } = createProject({
    "g.ebnf": '%{ import { half } from "./half.js"; %};\nS = text:/a/ => %{ half(text) %};',
    "half.ts": "export const half = (n: number): number => n / 2;",
  });
  expect(run("tbnf check g.ebnf").stderr).toContain("g.ebnf:2:25: error[typescript]: Argument of type 'string'");
});
