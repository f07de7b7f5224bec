import { UTF8 } from "@tbnf/core";
import type { Target, TargetContext } from "@tbnf/native";
import { writeMain, writeWalk } from "./companions.ts";
import { impliedPackage, Names, stemOf } from "./names.ts";
import { EXTERNS_NOTE, writeParserFile } from "./parser-file.ts";
import { isIdentifier } from "./reserved.ts";
import { writeSkeleton } from "./skeleton.ts";
import { TypePrinter } from "./types.ts";

const typesOf = (context: TargetContext): TypePrinter => new TypePrinter(new Names(context));

export const GO: Target = {
  title: "Go",
  encoding: UTF8,
  write(context) {
    const { emit } = context.settings;
    const [types, stem] = [typesOf(context), stemOf(context.settings)];
    return [
      { path: `${stem}.go`, text: writeParserFile(context, types) },
      ...(emit.includes("walk") ? [{ path: `${stem}_walk.go`, text: writeWalk(context, types) }] : []),
      ...(emit.includes("main") ? [{ path: "main.go", text: writeMain(context, types) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(context, typesOf(context)),
  externsPath: (settings) => `${stemOf(settings)}_externs.go`,
  externsImport: new RegExp(`^${EXTERNS_NOTE}$`, "m"),
  impliedPackage,
  faultIn({ package: name, emit }) {
    if (name === null) return null;
    if (!isIdentifier(name)) return `${name} is not the name of a Go package`;
    return emit.includes("main") && name !== "main" ? `a program in Go is the package main, and not ${name}` : null;
  },
};
