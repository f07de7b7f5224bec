import { dirname } from "node:path";
import { type CompileOptions, settingsOf } from "@tbnf/codegen";
import { analyze } from "@tbnf/core";
import { GrammarFiles, type GrammarFlags, readConfig } from "@tbnf/files";
import { UsageFault } from "@tbnf/files/faults";
import { TARGETS } from "@tbnf/library/backends";
import { faultsInOptions } from "@tbnf/library/compile";
import { contextOf } from "@tbnf/native";
import { writeExternsSkeleton } from "@tbnf/typescript";

interface ExternsFlags
  extends GrammarFlags,
    Pick<CompileOptions, "backend" | "package" | "positions" | "language" | "importExtension" | "adtEncoding"> {
  config?: string;
}

export async function printExterns(path: string, flags: ExternsFlags): Promise<void> {
  const options = { ...flags, path, config: await readConfig(dirname(path), flags) };
  const [fault] = faultsInOptions(options);
  if (fault) throw new UsageFault(fault);
  const files = new GrammarFiles(path, flags);
  const analysis = files.orStop((report) => analyze(files.main, files, report));
  const settings = settingsOf(options);
  const target = TARGETS.get(flags.backend ?? "");
  const skeleton = files.orStop((report) => {
    if (!target) return writeExternsSkeleton({ analysis, settings, report });
    const context = contextOf(target, analysis, settings, report);
    return context && target.writeSkeleton(context);
  });
  process.stdout.write(skeleton);
}
