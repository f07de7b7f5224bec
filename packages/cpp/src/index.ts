import { UTF8 } from "@tbnf/core";
import { type Target, tabulateScans } from "@tbnf/native";
import { writeMain, writeWalk } from "./companions.ts";
import { writeHeader } from "./header.ts";
import { moduleOf } from "./module.ts";
import { externsFileOf, namespaceOf, stemOf } from "./names.ts";
import { isFreeGlobally, isUsable } from "./reserved.ts";
import { writeSkeleton } from "./skeleton.ts";
import { writeSource } from "./source.ts";

export const CPP: Target = {
  title: "C++",
  encoding: UTF8,
  change: tabulateScans,
  write(context) {
    const { emit } = context.settings;
    const [module, stem] = [moduleOf(context), stemOf(context.settings)];
    return [
      { path: `${stem}.hpp`, text: writeHeader(module) },
      { path: `${stem}.cpp`, text: writeSource(module) },
      ...(emit.includes("walk") ? [{ path: `${stem}_walk.hpp`, text: writeWalk(module) }] : []),
      ...(emit.includes("main") ? [{ path: "main.cpp", text: writeMain(module) }] : []),
    ];
  },
  writeSkeleton: (context) => writeSkeleton(moduleOf(context)),
  externsPath: externsFileOf,
  externsImport: /^#include ".*" {2}\/\/ The externs\.$/m,
  faultIn(settings) {
    const [[outer = "", ...inner], externs, stem] = [namespaceOf(settings), externsFileOf(settings), stemOf(settings)];
    if (!isFreeGlobally(outer) || !inner.every((it) => isUsable(it) && it !== "std"))
      return `C++ cannot have a namespace called ${settings.package}`;
    const isFree = /^[\w.+-]+\.(h|hh|hpp|hxx)$/.test(externs) && ![`${stem}.hpp`, `${stem}_walk.hpp`].includes(externs);
    return isFree ? null : `the externs must be a header of their own, such as ${stem}_externs.hpp, and not ${externs}`;
  },
};
