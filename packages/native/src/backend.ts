import type { Backend, OutputFile, Settings } from "@tbnf/codegen";
import { type Analysis, codeIn, type Encoding, type Reporter, type Span } from "@tbnf/core";
import type { Routine } from "./ir/ir.ts";
import type { LevelSizes } from "./lower/heights.ts";
import { lowerProgram, type Program } from "./lower/program.ts";

export interface TargetContext {
  readonly program: Program;
  readonly analysis: Analysis;
  readonly settings: Settings;
  readonly report: Reporter;
}

/** A language other than TypeScript. */
export interface Target {
  /** As messages name it. */
  readonly title: string;
  readonly encoding: Encoding;
  /** Rewrites a routine's body before the program is linked. */
  readonly change?: (routine: Routine) => void;
  /** For a target that frees trees by recursion. It adds `height` to whatever it tests against `maxDepth`. */
  readonly levelSizes?: LevelSizes;
  /** The parser, and what `settings.emit` asks for. */
  write(context: TargetContext): OutputFile[];
  /** Externs that have the right types, and whose functions fail until they are written. */
  writeSkeleton(context: TargetContext): string;
  /** Where the externs belong, relative to the output. */
  externsPath(settings: Settings): string;
  /** Matches a parser that needs them. */
  readonly externsImport: RegExp;
  /** The package that the other options choose where none is given, which the skeleton then needs too. */
  impliedPackage?(settings: Settings): string | null;
  /** The fault in an option that only this target can judge, such as the name of a package. */
  faultIn?(settings: Settings): string | null;
}

/** What `--emit` can add in every such language. */
export const NATIVE_COMPANIONS: readonly string[] = ["walk", "main"];

export function nativeBackend(target: Target): Backend {
  return (analysis, settings, report) => {
    const context = contextOf(target, analysis, settings, report);
    return context ? target.write(context) : [];
  };
}

/** Null after an error. */
export function contextOf(
  target: Target,
  analysis: Analysis,
  settings: Settings,
  report: Reporter,
): TargetContext | null {
  for (const span of spansOfTypeScript(analysis)) {
    const message = `TypeScript in the grammar cannot be part of a parser in ${target.title}`;
    report.error(
      "unsupported",
      span,
      message,
      "write the action in the grammar's own terms, with an `extern var` for the code",
    );
  }
  if (report.hasErrors) return null;
  return {
    program: lowerProgram(analysis, settings, target.encoding, report, target.change, target.levelSizes),
    analysis,
    settings,
    report,
  };
}

function spansOfTypeScript({ written }: Analysis): Span[] {
  return [
    ...(written.preludes ?? []),
    ...written.rules.flatMap((rule) => [
      ...(rule.declaredType?.kind === "code" ? [rule.declaredType] : []),
      ...codeIn(rule),
    ]),
  ].map(({ span }) => span);
}
