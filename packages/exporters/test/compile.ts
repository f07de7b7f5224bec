import { compilerOf, filesIn } from "@tbnf/typescript/testing";
import { EXPORTERS } from "../src/index.ts";

export const compile = compilerOf((name) => EXPORTERS.get(name));
export const filesOf = (source, options) => filesIn(compile(source, options));
