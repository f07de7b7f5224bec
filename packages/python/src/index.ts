import { CODE_POINTS } from "@tbnf/core";
import type { Target } from "@tbnf/native";
import { writeMain, writeWalk } from "./companions.ts";
import { externsModuleOf, moduleNameOf, Names } from "./names.ts";
import { writeParserModule } from "./parser-module.ts";
import { KEYWORDS } from "./reserved.ts";
import { writeSkeleton } from "./skeleton.ts";

const isName = (text: string): boolean => /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text) && !KEYWORDS.has(text);

export const PYTHON: Target = {
  title: "Python",
  encoding: CODE_POINTS,
  write(context) {
    const { settings } = context;
    const [names, module] = [new Names(context), moduleNameOf(settings)];
    return [
      { path: `${module}.py`, text: writeParserModule(context, names) },
      ...(settings.emit.includes("walk") ? [{ path: `${module}_walk.py`, text: writeWalk(context, names) }] : []),
      ...(settings.emit.includes("main") ? [{ path: "main.py", text: writeMain(context, names) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(context, new Names(context)),
  externsPath: (settings) => `${externsModuleOf(settings)}.py`,
  externsImport: /^(from \S+ )?import \S+ as externs$/m,
  faultIn(settings) {
    if (settings.package !== null && !settings.package.split(".").every(isName))
      return `${settings.package} is not the name of a Python package`;
    return isName(externsModuleOf(settings))
      ? null
      : `Python cannot import the externs as ${externsModuleOf(settings)}`;
  },
};
