import { settingsOf } from "@tbnf/codegen/options";
import { type Analysis, hasCode, plural, Reporter } from "@tbnf/core";
import { GrammarFiles, pathKey, showDiagnostics, wholeGrammarsAt } from "@tbnf/files";
import { EXIT_FAULT, showFault } from "@tbnf/files/faults";
import { checkGrammar, type Finding, fixGrammar } from "@tbnf/workbench";
import { type Change, carryOut, type EditFlags, revisionsOf } from "../revisions.ts";

interface CheckFlags extends EditFlags {
  fix?: boolean;
  strict?: boolean;
}

export async function check(paths: readonly string[], flags: CheckFlags): Promise<void> {
  // Grammars can share a file, whose findings count once.
  const findings = new Map<string, Finding>();
  const changes: Change[] = [];
  let grammars = 0;

  async function checkOne(path: string): Promise<void> {
    const files = new GrammarFiles(path, flags);
    const fixed = flags.fix || flags.diff ? fixGrammar(files.main, files) : null;
    if (fixed && fixed.changed.length > 0) {
      changes.push(...(await carryOut(revisionsOf(fixed.changed, files), flags)));
      if (flags.format !== "json" && !flags.diff) console.log(`Fixed ${path}: ${listOfFixes(fixed.applied)}`);
    }
    // Findings point into the text that is on the disk.
    const written = fixed && !flags.diff ? fixed : null;
    const { analysis, findings: own } = written ?? checkGrammar(files.main, files);
    const fresh = [...own, ...(analysis && hasCode(analysis.written) ? await checkCode(analysis, files) : [])].filter(
      (finding) => {
        const key = `${pathKey(finding.path)}:${finding.start}:${finding.message}`;
        return !findings.has(key) && findings.set(key, finding);
      },
    );
    files.showFaults();
    const textOf = (file: string): string =>
      written?.changed.find((changed) => changed.path === file)?.text ?? files.texts.get(file) ?? "";
    if (flags.format !== "json") showDiagnostics(fresh, textOf);
    grammars++;
  }

  for (const path of paths.flatMap((given) => wholeGrammarsAt(given, flags))) await checkOne(path).catch(showFault);
  const diagnostics = [...findings.values()];
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (flags.format === "json") console.log(JSON.stringify({ diagnostics, changes }));
  else if (grammars > 0 && !flags.diff) console.log(summaryOf(diagnostics, errors, grammars));
  if (errors > 0 || (flags.strict && diagnostics.length > 0)) process.exitCode = EXIT_FAULT;
}

async function checkCode(analysis: Analysis, { main, readFile }: GrammarFiles): Promise<Finding[]> {
  const { withCheckedCode } = await import("@tbnf/typescript");
  const report = new Reporter();
  withCheckedCode({ analysis, settings: settingsOf({ path: main.path, readFile }), report });
  return report.diagnostics.map((it) => ({ ...it, fix: null }));
}

function listOfFixes(titles: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const title of titles) counts.set(title, (counts.get(title) ?? 0) + 1);
  return Array.from(counts, ([title, count]) => (count > 1 ? `${title} (${count} times)` : title)).join(", ");
}

function summaryOf(findings: readonly Finding[], errors: number, grammars: number): string {
  const subject = `Checked ${plural(grammars, "grammar")}`;
  if (findings.length === 0) return `${subject}: nothing to report.`;
  const counts = Object.entries({ error: errors, warning: findings.length - errors });
  const found = counts.flatMap(([noun, count]) => (count > 0 ? plural(count, noun) : []));
  const fixable = findings.filter(({ fix }) => fix !== null).length;
  return `${subject}: ${found.join(" and ")}${fixable > 0 ? `; --fix fixes ${fixable}` : ""}.`;
}
