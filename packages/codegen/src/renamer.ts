import type { Declared, Reporter } from "@tbnf/core";
import type { Config } from "./config.ts";

/** A name after one of the hooks. `owner` is the declaration at which a fault of the hook is reported. */
export type Renamer = (hook: keyof Config, name: string, owner: Declared) => string;

export function renamerOf(config: Config, report: Reporter): Renamer {
  return (hook, name, { nameSpan }) => {
    const refuse = (fault: string): string => {
      report.error("invalid-config", nameSpan, `the configuration's ${hook}(${JSON.stringify(name)}) ${fault}`);
      return name;
    };
    try {
      const renamed: unknown = config[hook]?.(name) ?? name;
      if (typeof renamed === "string" && renamed !== "") return renamed;
      return refuse(`returned ${renamed === "" ? "an empty string" : `a value of type ${typeof renamed}`}, not a name`);
    } catch (error) {
      return refuse(`threw: ${error instanceof Error ? error.message : String(error)}`);
    }
  };
}
