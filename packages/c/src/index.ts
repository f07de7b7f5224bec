import { UTF8 } from "@tbnf/core";
import type { Target, TargetContext } from "@tbnf/native";
import { writeMain, writeWalk } from "./companions.ts";
import { isIdentifier, stemOf } from "./names.ts";
import { EXTERNS_NOTE, type Parser, printParser } from "./parser-files.ts";
import { writeSkeleton } from "./skeleton.ts";
import { EndlessType } from "./types.ts";

/** Null after an error. */
function parserOf(context: TargetContext): Parser | null {
  try {
    return printParser(context);
  } catch (error) {
    if (!(error instanceof EndlessType)) throw error;
    const { analysis, report } = context;
    const declaration = [...analysis.typing.types.values(), ...analysis.typing.values.values()].find(
      ({ name }) => name === error.message,
    );
    const start = { file: { path: context.settings.path, text: "" }, start: 0, end: 0 };
    const message = `${error.message} is used at ever larger type arguments, and C needs a struct for each`;
    report.error("unsupported", declaration?.nameSpan ?? start, message);
    return null;
  }
}

export const C: Target = {
  title: "C",
  encoding: UTF8,
  write(context) {
    const { emit } = context.settings;
    const [parser, stem] = [parserOf(context), stemOf(context.settings)];
    if (!parser) return [];
    const walk = emit.includes("walk") ? writeWalk(context, parser) : [];
    return [
      { path: `${stem}.h`, text: parser.header },
      { path: `${stem}.c`, text: parser.source },
      ...walk.map((text, at) => ({ path: `${stem}_walk.${at === 0 ? "h" : "c"}`, text })),
      ...(emit.includes("main") ? [{ path: "main.c", text: writeMain(context, parser) }] : []),
    ];
  },
  writeSkeleton(context) {
    const parser = parserOf(context);
    return parser ? writeSkeleton(context, parser) : "";
  },
  externsPath: (settings) => `${stemOf(settings)}_externs.c`,
  externsImport: new RegExp(`^${EXTERNS_NOTE}$`, "m"),
  faultIn: ({ package: name }) => (name === null || isIdentifier(name) ? null : `${name} cannot start the names of C`),
};
