import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type CompileOptions, settingsOf } from "@tbnf/codegen";
import { configPathFor, type GrammarFlags } from "@tbnf/files";
import { TARGETS } from "@tbnf/library/backends";

interface Flags
  extends GrammarFlags,
    Pick<CompileOptions, "backend" | "language" | "package" | "emit" | "adtEncoding" | "importExtension"> {
  config?: string;
}

/** The command that prints the skeleton which fits a build with these flags. */
export function externsCommand(grammar: string, outDir: string, flags: Flags): string {
  const target = TARGETS.get(flags.backend ?? "");
  const config = configPathFor(outDir, flags.config);
  const isConfigElsewhere =
    existsSync(config) && resolve(config) !== resolve(configPathFor(dirname(grammar), undefined));
  const options = {
    "-be": target && flags.backend,
    "-lang": flags.language,
    "--package": flags.package ?? target?.impliedPackage?.(settingsOf({ path: grammar, emit: flags.emit })),
    "-ae": flags.adtEncoding,
    "--config": isConfigElsewhere ? config : null,
    "--import-extension": flags.importExtension,
    "--notation": flags.notation,
    "--start": flags.start,
    "--lib": flags.lib,
    "--encoding": flags.encoding,
  };
  const given = Object.entries(options).flatMap(([flag, values]) => [values ?? []].flat().flatMap((it) => [flag, it]));
  return ["tbnf externs", grammar, ...given, ...(flags.caseInsensitive ? ["--case-insensitive"] : [])].join(" ");
}
