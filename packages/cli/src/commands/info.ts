import { analyze, DEFAULT_MODE, plural, Reporter } from "@tbnf/core";
import { GrammarFiles } from "@tbnf/files";
import { EXIT_FAULT } from "@tbnf/files/faults";
import { describeGrammar, type GrammarInfo } from "@tbnf/workbench";
import type { EditFlags } from "../revisions.ts";
import { formatTable } from "../terminal/tables.ts";

export function info(path: string, { format, ...flags }: Omit<EditFlags, "diff">): void {
  const files = new GrammarFiles(path, flags);
  const report = new Reporter();
  const analysis = analyze(files.main, files, report);
  if (analysis) {
    const description = describeGrammar(analysis);
    console.log(format === "json" ? JSON.stringify(description) : sectionsOf(path, description).join("\n\n"));
    return;
  }
  files.showFaults();
  if (format === "json") console.log(JSON.stringify({ diagnostics: report.diagnostics }));
  else files.show(report.diagnostics);
  process.exitCode = EXIT_FAULT;
}

function sectionsOf(path: string, { semantics, start, entryPoints, rules, tokens }: GrammarInfo): string[] {
  const kind = semantics === "ordered" ? "ordered choice over characters" : "context-free over tokens";
  const isEveryRuleAnEntry = rules.length > 1 && entryPoints.length === rules.length;
  const head = [
    `${path}: ${plural(rules.length, "rule")}, ${kind}`,
    `Start rule: ${start}`,
    `Entry points: ${isEveryRuleAnEntry ? "every rule" : entryPoints.join(", ")}`,
  ];
  const ruleRows = rules.map(({ name, type, nullable, leftRecursive }) => {
    return [name, [...(nullable ? ["nullable"] : []), ...(leftRecursive ? ["left-recursive"] : [])].join(", "), type];
  });
  const operatorRows = rules.flatMap(({ name, operators }) =>
    operators.map(({ level, associativity, arm }) => [level ? `${name}, level ${level}` : name, associativity, arm]),
  );
  const tokenRows = tokens.map(({ name, role, mode, pattern }) => {
    const traits = [...(role === "token" ? [] : [role]), ...(mode === DEFAULT_MODE ? [] : [`mode ${mode}`])];
    return [name, traits.join(", "), pattern];
  });
  const table = (heading: string[], rows: string[][]): string[] =>
    rows.length > 0 ? [formatTable([heading, ...rows])] : [];
  return [
    head.join("\n"),
    ...table(["rule", "", "type"], ruleRows),
    ...table(["operator of", "groups", "tightest first"], operatorRows),
    ...table(["token", "", "pattern"], tokenRows),
  ];
}
