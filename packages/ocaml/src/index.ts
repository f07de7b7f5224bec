import { UTF8 } from "@tbnf/core";
import type { Target, TargetContext } from "@tbnf/native";
import { writeMain, writeWalk } from "./companions.ts";
import { externsStemOf, Names, stemOf } from "./names.ts";
import { EXTERNS_NOTE, writeParserFiles } from "./parser-files.ts";
import { isModuleName, RESERVED_MODULES } from "./reserved.ts";
import { writeSkeleton } from "./skeleton.ts";
import { TypePrinter } from "./types.ts";
import { Variants } from "./variants.ts";

const typesOf = (context: TargetContext): TypePrinter =>
  new TypePrinter(new Names(context), new Variants(context.program.definitions));

export const OCAML: Target = {
  title: "OCaml",
  encoding: UTF8,
  write(context) {
    const { emit } = context.settings;
    const [types, stem] = [typesOf(context), stemOf(context.settings)];
    return [
      ...writeParserFiles(context, types),
      ...(emit.includes("walk") ? [{ path: `${stem}_walk.ml`, text: writeWalk(context, types) }] : []),
      ...(emit.includes("main") ? [{ path: "main.ml", text: writeMain(context, types) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(context, typesOf(context)),
  externsPath: (settings) => `${externsStemOf(settings)}.ml`,
  externsImport: new RegExp(`^\\(\\* ${EXTERNS_NOTE}, `, "m"),
  faultIn(settings) {
    const [stem, externs] = [stemOf(settings), externsStemOf(settings)];
    if (!isModuleName(stem)) return `${settings.package} is not the name of an OCaml module`;
    const own = externs.replace(/^./, (it) => it.toLowerCase());
    const isTaken = RESERVED_MODULES.has(own) || [stem, `${stem}_types`, `${stem}_walk`].includes(own);
    return isModuleName(externs) && !isTaken ? null : `OCaml cannot have the externs in a module called ${externs}`;
  },
};
