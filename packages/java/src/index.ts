import { UTF16 } from "@tbnf/core";
import type { Target, TargetContext } from "@tbnf/native";
import { walkClassOf, writeMain, writeWalk } from "./companions.ts";
import { externsClassOf, isFreeName, Names, parserClassOf } from "./names.ts";
import { NEEDS_EXTERNS, writeParser } from "./parser-file.ts";
import { writeSkeleton } from "./skeleton.ts";
import { isIdentifier } from "./syntax.ts";

export const JAVA: Target = {
  title: "Java",
  encoding: UTF16,
  write(context) {
    const { emit } = context.settings;
    const names = namesOf(context);
    return [
      { path: `${names.parser}.java`, text: writeParser(context, names) },
      ...(emit.includes("walk") ? [{ path: `${walkClassOf(names)}.java`, text: writeWalk(context, names) }] : []),
      ...(emit.includes("main") ? [{ path: "Main.java", text: writeMain(context, names) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(context, namesOf(context)),
  externsPath: (settings) => `${externsClassOf(settings)}.java`,
  externsImport: new RegExp(`^${NEEDS_EXTERNS}$`, "m"),
  faultIn(settings) {
    const [parts, externs, parser] = [
      settings.package?.split(".") ?? [],
      externsClassOf(settings),
      parserClassOf(settings),
    ];
    if (!parts.every(isIdentifier)) return `${settings.package} is not the name of a Java package`;
    if (parts[0] === "java") return `only the JDK may have the package ${settings.package}`;
    const isFree = isFreeName(externs) && ![parser, `${parser}Walk`, "Token"].includes(externs);
    return isFree ? null : `the class of the externs cannot be named ${externs}`;
  },
};

function namesOf(context: TargetContext): Names {
  const names = new Names(context);
  const { builtIns, refuse } = names.configured;
  if (!/^(str|(java\.lang\.)?String)$/.test(builtIns.str ?? "str")) refuse("str", "text in Java is a String");
  if (!/^(bool|boolean|(java\.lang\.)?Boolean)$/.test(builtIns.bool ?? "bool"))
    refuse("bool", "a truth value in Java is a boolean");
  return names;
}
