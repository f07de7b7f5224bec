import { C } from "./c/index.ts";
import { ERRORS } from "./costs/errors.ts";
import { FIRST_PARSE } from "./costs/first-parse.ts";
import { SIZE, STARTUP } from "./costs/footprint.ts";
import { MEMORY } from "./costs/memory.ts";
import { CPP } from "./cpp/index.ts";
import { CSHARP } from "./csharp/index.ts";
import { EDITOR_STUDIES } from "./editor/index.ts";
import { EXPRESSIONS } from "./expressions/suite.ts";
import { GO } from "./go/index.ts";
import { JAVA } from "./java/index.ts";
import { JAVASCRIPT_CORPUS } from "./javascript/corpus.ts";
import { JAVASCRIPT } from "./javascript/suite.ts";
import { JSON_SUITE } from "./json/suite.ts";
import { LANGUAGE_SERVER } from "./language-server.ts";
import { LUA } from "./lua/suite.ts";
import { OCAML } from "./ocaml/index.ts";
import { PYTHON } from "./python/index.ts";
import { PRINT_STUDY } from "./round-trip/print.ts";
import { SAME_TOKENS } from "./round-trip/same-tokens.ts";
import { RUST } from "./rust/index.ts";
import type { Study, Suite } from "./suite.ts";
import { BOUND_JAVASCRIPT } from "./tokens/bound-javascript.ts";
import { TOKEN_SUITES } from "./tokens/index.ts";
import { PUBLISHED_GRAMMARS } from "./tokens/published.ts";
import { TOML } from "./toml/suite.ts";

export const BENCHMARKS: readonly (Suite | Study)[] = [
  JSON_SUITE,
  EXPRESSIONS,
  LUA,
  TOML,
  JAVASCRIPT,
  JAVASCRIPT_CORPUS,
  ...TOKEN_SUITES,
  FIRST_PARSE,
  PUBLISHED_GRAMMARS,
  BOUND_JAVASCRIPT,
  PRINT_STUDY,
  SAME_TOKENS,
  ...EDITOR_STUDIES,
  JAVA,
  PYTHON,
  RUST,
  CSHARP,
  CPP,
  GO,
  C,
  OCAML,
  LANGUAGE_SERVER,
  ERRORS,
  MEMORY,
  SIZE,
  STARTUP,
];
