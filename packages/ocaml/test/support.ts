import { spawnSync } from "node:child_process";
import { isOnPath } from "@tbnf/testing";

export const HAS_OCAML = isOnPath("ocamlopt");

/** Those of dune's dev profile, where every warning is an error. */
export const DEV_FLAGS =
  "-w @1..3@5..28@30..39@43@46..47@49..57@61..62@67@69@70-40-41-42-44-45-48-58-59-60-66-70 -strict-sequence -strict-formats";

/** Builds the folder as the program `main`. It throws if the compiler says anything. */
export function build(cwd, compiler = "ocamlopt", flags = "") {
  const script = `${compiler} ${DEV_FLAGS} ${flags} $(ocamldep -sort *.ml *.mli) -o main`;
  const { stdout, stderr, status } = spawnSync("sh", ["-c", script], { cwd, encoding: "utf8" });
  if (status !== 0 || stdout + stderr !== "") throw new Error(`${cwd}: ${(stdout + stderr).slice(0, 3000)}`);
}

export const run = (cwd, ...args) => spawnSync("./main", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
