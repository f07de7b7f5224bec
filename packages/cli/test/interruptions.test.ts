import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { BIN, createProject } from "@tbnf/testing";
import { expect, onTestFinished, test, vi } from "vitest";

const MESSY = "A='a';";
const TIDY = "A = 'a';\n";

/** Sends the signal when half of the first file is written. */
const interrupter = (signal) => `import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  const { writeFileSync } = fs;
  fs.writeFileSync = (path, text) => {
    writeFileSync(path, text.slice(0, 3));
    process.kill(process.pid, "${signal}");
    writeFileSync(path, text);
  };
  syncBuiltinESMExports();`;

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("%s lets the write finish, and stops the work after it", (sent) => {
  const { read, folder } = createProject({ "g/a.ebnf": MESSY, "g/b.ebnf": MESSY, "stop.mjs": interrupter(sent) });
  const args = ["--import=./stop.mjs", BIN, "fmt", "g"];
  const { signal, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  expect({ signal, stderr }).toEqual({ signal: sent, stderr: "" });
  expect(readdirSync(join(folder, "g")).map((name) => read(`g/${name}`))).toEqual([TIDY, MESSY]);
});

test.each([
  ["SIGINT", ["g/a.ebnf", "--watch", "-be", "railroad"], ["a.ebnf", "a.html", "a.svg"]],
  ["SIGHUP", ["playground", "g/a.ebnf", "--port", "0"], ["a.ebnf"]],
])("%s ends %j quietly", async (sent, args, files) => {
  const { folder } = createProject({ "g/a.ebnf": TIDY });
  const child = spawn(process.execPath, [BIN, ...args], { cwd: folder });
  onTestFinished(() => child.kill("SIGKILL"));
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log += chunk));
  await vi.waitFor(() => expect(log).toMatch(/Watching for changes\.|Ctrl\+C\./), 60_000);
  child.kill(sent);
  expect(await once(child, "close")).toEqual([null, sent]);
  expect(log).toMatch(/^((Wrote|Watching|The playground) .*\n)+$/);
  expect(readdirSync(join(folder, "g")).sort()).toEqual(files);
});

test("a write that fails half way changes no file, and leaves none behind", () => {
  const big = `Old = 'a';\n${"# A comment.\n".repeat(1000)}`;
  const { run, read, folder } = createProject({ "g/a.ebnf": "import 'b.ebnf'; A = Old;", "g/b.ebnf": big });
  expect(run("ulimit -f 2; tbnf refactor rename g/a.ebnf Old New")).toEqual({
    status: 1,
    stdout: "",
    stderr: "g/b.ebnf: error: cannot write it: the file is too large\n",
  });
  expect(readdirSync(join(folder, "g")).map((name) => read(`g/${name}`))).toEqual(["import 'b.ebnf'; A = Old;", big]);
});

test.runIf(existsSync("/dev/full"))("a full disk behind standard output is one error", () => {
  const { run } = createProject({ "g.ebnf": TIDY });
  for (const args of ["--help", "info g.ebnf", "fmt - < g.ebnf", "sample g.ebnf -n 1000000000"]) {
    expect(run(`tbnf ${args} > /dev/full`), args).toMatchObject({
      status: 1,
      stderr: "<stdout>: error: cannot write it: the disk is full\n",
    });
  }
});

test("every file is written although nobody reads the report", async () => {
  const names = Array.from({ length: 12 }, (_, index) => `g/${index}.ebnf`);
  const { read, folder } = createProject(Object.fromEntries(names.map((name) => [name, MESSY])));
  const child = spawn(process.execPath, [BIN, "fmt", "g"], { cwd: folder });
  child.stdout.destroy();
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  expect([...(await once(child, "close")), stderr]).toEqual([0, null, ""]);
  expect(names.map(read)).toEqual(names.map(() => TIDY));
});
