import { typeScriptBackend, WALK_MODULE } from "@tbnf/typescript";
import { compilerOf, filesIn } from "@tbnf/typescript/testing";
import { ARBITRARIES_MODULE, PRINT_MODULE } from "../src/module/index.ts";

export const compile = compilerOf(() =>
  typeScriptBackend({ print: PRINT_MODULE, walk: WALK_MODULE, arbitraries: ARBITRARIES_MODULE }),
);
export const filesOf = (source, options) => filesIn(compile(source, options));
