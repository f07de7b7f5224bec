import { join } from "node:path";
import { describeTarget } from "@tbnf/native/testing";
import { OCAML } from "../src/index.ts";
import { RESERVED_CONSTRUCTORS, RESERVED_TYPES, RESERVED_VALUES } from "../src/reserved.ts";
import { build, HAS_OCAML, run } from "./support.ts";

const OWN_WORDS = "List Vec Rule Failure Token t value item rest node parse pos depth text length conclude enter_s";

describeTarget(OCAML, {
  what: "OCaml",
  isThere: HAS_OCAML,
  externs: new URL("externs/", import.meta.url),
  extension: "ml",
  words: [...RESERVED_TYPES, ...RESERVED_VALUES, ...RESERVED_CONSTRUCTORS, ...OWN_WORDS.split(" ")],
  thinning: 6,
  settingsOf: () => ({ package: "grammar" }),
  // Bytecode has the same checks and takes a third of the time. The test of the API runs native code.
  run: (folder, jobs) =>
    jobs.map(({ name, inputs }) => {
      build(join(folder, name), "ocamlc");
      return inputs.length > 0 ? run(join(folder, name), ...inputs) : { stdout: "", stderr: "" };
    }),
  linters: [],
});
