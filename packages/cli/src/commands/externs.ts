import { dirname } from "node:path";
import { type CompileOptions, faultsInOptions, ParserContext, settingsOf, writeExternsSkeleton } from "@tbnf/codegen";
import { Reporter } from "@tbnf/core";
import { UsageFault } from "../faults.ts";
import { readConfig } from "../files/config.ts";
import { GrammarFiles, type GrammarFlags } from "../files/grammars.ts";

interface ExternsFlags extends GrammarFlags, Pick<CompileOptions, "language" | "adtEncoding"> {
  config?: string;
}

export async function printExterns(path: string, flags: ExternsFlags): Promise<void> {
  const options = { ...flags, path, config: await readConfig(dirname(path), flags) };
  const [fault] = faultsInOptions(options);
  if (fault) throw new UsageFault(fault);
  const files = new GrammarFiles(path, flags);
  const analysis = files.analyze(flags);
  if (!analysis) return;
  const report = new Reporter();
  const skeleton = writeExternsSkeleton(new ParserContext(analysis, settingsOf(options), report));
  files.show(report.diagnostics);
  if (!report.hasErrors) process.stdout.write(skeleton);
}
