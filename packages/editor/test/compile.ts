import { typeScriptBackend } from "@tbnf/typescript";
import { compilerOf, filesIn } from "@tbnf/typescript/testing";
import { EDITOR_MODULE } from "../src/module/module.ts";

export const compile = compilerOf(() => typeScriptBackend({ editor: EDITOR_MODULE }));
export const filesOf = (source, options) => filesIn(compile(source, options));
