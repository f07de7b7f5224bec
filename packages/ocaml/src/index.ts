import { UTF8 } from "@tbnf/core";
import { type Target, type TargetContext, tabulateScans } from "@tbnf/native";
import { writeMain } from "./main.ts";
import { externsStemOf, Names, stemOf } from "./names.ts";
import { EXTERNS_NOTE, writeParserFiles } from "./parser-files.ts";
import { isModuleName, RESERVED_MODULES } from "./reserved.ts";
import { writeSkeleton } from "./skeleton.ts";
import { TypePrinter } from "./types.ts";
import { Variants } from "./variants.ts";
import { writeWalk } from "./walk.ts";

const typesOf = (context: TargetContext): TypePrinter =>
  new TypePrinter(new Names(context), new Variants(context.program.definitions));

export const OCAML: Target = {
  title: "OCaml",
  encoding: UTF8,
  change: tabulateScans,
  write(context) {
    const types = typesOf(context);
    const files = writeParserFiles(context, types);
    if (context.settings.emit.includes("walk")) files.push(...writeWalk(context, types));
    if (context.settings.emit.includes("main")) files.push({ path: "main.ml", text: writeMain(context, types) });
    return files;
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
