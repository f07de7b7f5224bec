import { type Analysis, type Diagnostic, type Document, Reporter, refusingOverflow, type SourceFile } from "@tbnf/core";
import { withEditedFiles } from "../syntax/edits.ts";
import { openProject, type Project, type ProjectOptions } from "../syntax/project.ts";
import { runLints, warnAboutMistakes, warnAboutPrinting } from "./index.ts";
import { leftRecursionFixer } from "./left-recursion-fix.ts";
import { lintContextOf } from "./ordered/context.ts";
import { exponentialTime } from "./ordered/exponential-time.ts";
import { uselessParentheses } from "./parentheses.ts";
import { duplicateArms } from "./tokens/duplicate-arms.ts";
import { shadowedTokens } from "./tokens/shadowed-tokens.ts";
import { unusedRules } from "./unused-rules.ts";
import type { Fix, Warning } from "./warning.ts";

/** One fix can make way for another, as in `((a))`. */
const MOST_FIX_ROUNDS = 50;

export interface Finding extends Diagnostic {
  fix: Fix | null;
}

export interface CheckResult {
  /** Null if the grammar has errors. */
  readonly analysis: Analysis | null;
  readonly findings: readonly Finding[];
  /** The files that were read and have no syntax error, the main one first. */
  readonly files: readonly SourceFile[];
}

export interface FixResult extends CheckResult {
  /** The files whose text is new. `findings` are those that remain in the new text. */
  readonly changed: readonly SourceFile[];
  readonly applied: readonly string[];
}

/** Every error and warning of a grammar and the files that it imports. */
export function checkGrammar(file: SourceFile, options: ProjectOptions = {}): CheckResult {
  const report = new Reporter();
  const fixes = new Map<string, Fix | undefined>();
  const keyOf = (path: string, start: number, message: string): string => `${path}:${start}:${message}`;
  const parsed = new Map<SourceFile, Document>();
  const analysis = refusingOverflow(file, report, () => {
    const project = openProject(file, options, report, parsed);
    if (!project) return null;
    warnAboutMistakes(project.analysis, report);
    warnAboutPrinting(project.analysis, report);
    const advice = runLints(advisersOf(project), report);
    for (const { span, message, fix } of advice) fixes.set(keyOf(span.file.path, span.start, message), fix);
    return project.analysis;
  });
  const { diagnostics } = report;
  const isUnmarked = ({ code }: Diagnostic): boolean => code === "left-recursion";
  const markLeftRecursion = diagnostics.some(isUnmarked) ? leftRecursionFixer(file, options) : null;
  const findings = diagnostics.map((it) => {
    const fix = isUnmarked(it) ? markLeftRecursion?.(it) : fixes.get(keyOf(it.path, it.start, it.message));
    return { ...it, fix: fix ?? null };
  });
  return { analysis, findings, files: [...parsed.keys()] };
}

/** The lints whose warnings leave the parser right, which builds do not run. */
function advisersOf(project: Project): (() => Warning[])[] {
  const { analysis, documents } = project;
  const own = analysis.grammar.lexer
    ? [() => duplicateArms(analysis), () => shadowedTokens(analysis, "spare")]
    : [() => exponentialTime(lintContextOf(analysis))];
  return [...own, () => unusedRules(project), () => documents.flatMap(uselessParentheses)];
}

/** Applies every fix, to texts in memory. Stops short of a round of fixes that would bring a new kind of error. */
export function fixGrammar(file: SourceFile, options: ProjectOptions = {}): FixResult {
  let fixed: FixResult = { ...checkGrammar(file, options), changed: [], applied: [] };
  for (let round = 0; round < MOST_FIX_ROUNDS; round++) {
    const fixes = [...new Map(fixed.findings.flatMap(({ fix }) => (fix ? [[JSON.stringify(fix), fix]] : []))).values()];
    if (fixes.length === 0) break;
    const edits = fixes.flatMap((fix) => fix.edits);
    const changed = withEditedFiles(new Map(fixed.changed.map((it) => [it.path, it])), fixed.files, edits);
    const readFile = (path: string) => changed.get(path)?.text ?? options.readFile?.(path);
    const result = checkGrammar(changed.get(file.path) ?? file, { ...options, readFile });
    const known = errorCodesOf(fixed);
    if (errorCodesOf(result).some((code) => !known.includes(code))) break;
    const applied = [...fixed.applied, ...fixes.map(({ title }) => title)];
    fixed = { ...result, changed: [...changed.values()], applied };
  }
  return fixed;
}

function errorCodesOf({ findings }: CheckResult): string[] {
  return findings.flatMap(({ severity, code }) => (severity === "error" ? [code] : []));
}
