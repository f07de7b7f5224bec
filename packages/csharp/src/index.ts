import { UTF16 } from "@tbnf/core";
import type { Target, TargetContext } from "@tbnf/native";
import { writeMain, writeWalk } from "./companions.ts";
import { externsClassOf, isFreeName, Names, stemOf } from "./names.ts";
import { NEEDS_EXTERNS, writeParser } from "./parser-file.ts";
import { writeSkeleton } from "./skeleton.ts";
import { CASES, isIdentifier } from "./syntax.ts";

export const CSHARP: Target = {
  title: "C#",
  encoding: UTF16,
  write(context) {
    const { settings } = context;
    const names = namesOf(context);
    const file = /^main$/i.test(settings.name) ? names.parser : CASES.pascal(settings.name);
    return [
      { path: `${file}.cs`, text: writeParser(context, names) },
      ...(settings.emit.includes("walk") ? [{ path: `${file}.Walk.cs`, text: writeWalk(context, names) }] : []),
      ...(settings.emit.includes("main") ? [{ path: "Main.cs", text: writeMain(context, names) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(context, namesOf(context)),
  externsPath: (settings) => `${externsClassOf(settings)}.cs`,
  externsImport: new RegExp(`^${NEEDS_EXTERNS}$`, "m"),
  faultIn(settings) {
    const [parts, externs] = [settings.package?.split(".") ?? [], externsClassOf(settings)];
    if (!parts.every(isIdentifier)) return `${settings.package} is not the name of a C# namespace`;
    if (parts.indexOf("System", 1) > 0) return `within the namespace ${settings.package}, System would not be .NET's`;
    const isFree = isFreeName(externs) && externs !== `${stemOf(settings)}Parser`;
    return isFree ? null : `the class of the externs cannot be named ${externs}`;
  },
};

function namesOf(context: TargetContext): Names {
  const names = new Names(context);
  const { builtIns, refuse } = names.configured;
  if (!/^(str|string|(System\.)?String)$/.test(builtIns.str ?? "str")) refuse("str", "text in C# is a string");
  if (!/^(bool|Bool|(System\.)?Boolean)$/.test(builtIns.bool ?? "bool"))
    refuse("bool", "a truth value in C# is a bool");
  return names;
}
