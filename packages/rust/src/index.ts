import { UTF8 } from "@tbnf/core";
import { type Target, tabulateScans } from "@tbnf/native";
import { levelSizes } from "./levels.ts";
import { writeMain } from "./main.ts";
import { moduleOf } from "./module.ts";
import { externsModuleOf, isIdentifier, moduleNameOf } from "./names.ts";
import { writeParserModule } from "./parser-module.ts";
import { writeSkeleton } from "./skeleton.ts";
import { writeWalk } from "./walk.ts";

const EXTERNS_IMPORT = /^use super::(\w+ as )?externs;$/m;

export const RUST: Target = {
  title: "Rust",
  encoding: UTF8,
  change: tabulateScans,
  levelSizes,
  write(context) {
    const { emit } = context.settings;
    const [module, name] = [moduleOf(context), moduleNameOf(context.settings)];
    const parser = writeParserModule(module);
    return [
      { path: `${name}.rs`, text: parser },
      ...(emit.includes("walk") ? [{ path: `${name}_walk.rs`, text: writeWalk(module) }] : []),
      ...(emit.includes("main") ? [{ path: "main.rs", text: writeMain(module, EXTERNS_IMPORT.test(parser)) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(moduleOf(context)),
  externsPath: (settings) => `${externsModuleOf(settings).name}.rs`,
  externsImport: EXTERNS_IMPORT,
  faultIn(settings) {
    const { name, isSibling } = externsModuleOf(settings);
    if (isSibling && !isIdentifier(name)) return `Rust cannot have the externs in a module called ${name}`;
    return name === moduleNameOf(settings) ? `the externs cannot be in ${name}.rs, which is the parser` : null;
  },
};
