import { filesIn } from "@tbnf/typescript/testing";
import { compile } from "../../src/compile.ts";

export const filesOf = (source, options) => filesIn(compile(source, options));
