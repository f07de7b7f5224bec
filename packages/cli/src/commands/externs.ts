import { dirname } from "node:path";
import { type CompileOptions, settingsOf } from "@tbnf/codegen";
import { analyze } from "@tbnf/core";
import { GrammarFiles, type GrammarFlags, readConfig } from "@tbnf/files";
import { UsageFault } from "@tbnf/files/faults";
import { faultsInOptions } from "@tbnf/library/compile";
import { writeExternsSkeleton } from "@tbnf/typescript";

interface ExternsFlags extends GrammarFlags, Pick<CompileOptions, "language" | "importExtension" | "adtEncoding"> {
  config?: string;
}

export async function printExterns(path: string, flags: ExternsFlags): Promise<void> {
  const options = { ...flags, path, config: await readConfig(dirname(path), flags) };
  const [fault] = faultsInOptions(options);
  if (fault) throw new UsageFault(fault);
  const files = new GrammarFiles(path, flags);
  const analysis = files.orStop((report) => analyze(files.main, files, report));
  const settings = settingsOf(options);
  process.stdout.write(files.orStop((report) => writeExternsSkeleton({ analysis, settings, report })));
}
