import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeTarget } from "@tbnf/native/testing";
import { GO } from "../src/index.ts";
import { PUBLIC_NAMES, RESERVED } from "../src/reserved.ts";
import { GO_MOD, HAS_GO, outputOf, QUICKLY } from "./support.ts";

/** Each job is a package of one program, so that there is one link. */
function programOf(jobs) {
  return `package main

import (
	"encoding/json"
	"io"
	"os"
	"strings"

${jobs.map(({ name }) => `\t"program/${name}"`).join("\n")}
)

func main() {
	var inputs [][]string
	text, _ := os.ReadFile("inputs.json")
	json.Unmarshal(text, &inputs)
	var outputs []map[string]string
	for at, run := range []func([]string, io.Writer, io.Writer) int{${jobs.map(({ name }) => `${name}.RunJob`).join(", ")}} {
		var stdout, stderr strings.Builder
		if len(inputs[at]) > 0 {
			run(inputs[at], &stdout, &stderr)
		}
		outputs = append(outputs, map[string]string{"stdout": stdout.String(), "stderr": stderr.String()})
	}
	json.NewEncoder(os.Stdout).Encode(outputs)
}
`;
}

const foldersOf = (jobs) => jobs.map(({ name }) => `./${name}`);

describeTarget(GO, {
  what: "Go",
  isThere: HAS_GO,
  externs: new URL("externs/", import.meta.url),
  extension: "go",
  words: [...PUBLIC_NAMES, ...RESERVED, ..."Tuple2 Error Value T1 p pos depth text end slice unitAt".split(" ")],
  settingsOf: (name) => ({ package: name }),
  run(folder, jobs) {
    for (const { name } of jobs)
      writeFileSync(join(folder, name, "job.go"), `package ${name}\n\nvar RunJob = _parseFiles\n`);
    writeFileSync(join(folder, "go.mod"), GO_MOD);
    writeFileSync(join(folder, "main.go"), programOf(jobs));
    writeFileSync(join(folder, "inputs.json"), JSON.stringify(jobs.map(({ inputs }) => inputs)));
    const complaints = outputOf(folder, "go", "build", QUICKLY, "-ldflags=-s -w", "-o", "jobs", ".");
    if (complaints) throw new Error(complaints);
    return JSON.parse(outputOf(folder, join(folder, "jobs")));
  },
  linters: [
    { what: "gofmt", isThere: HAS_GO, run: (folder, jobs) => outputOf(folder, "gofmt", "-d", ...foldersOf(jobs)) },
    {
      what: "go vet",
      isThere: HAS_GO,
      run: (folder, jobs) => outputOf(folder, "go", "vet", QUICKLY, ...foldersOf(jobs)),
    },
  ],
});
