import { type Config, renamerOf } from "@tbnf/codegen";
import { BUILT_IN_TYPES, type Declared } from "@tbnf/core";
import type { TargetContext } from "./backend.ts";

export type BuiltInType = (typeof BUILT_IN_TYPES)[number];

/** What `tbnf.config.js` says that only these targets need to know. */
export interface Configured {
  /** What `rename_type` gives for each. It may be the name itself, which is a type in some languages. */
  readonly builtIns: Readonly<Partial<Record<BuiltInType, string>>>;
  /** The names that the hooks gave, which a target keeps in whatever case they are. */
  readonly types: ReadonlySet<string>;
  readonly values: ReadonlySet<string>;
  readonly fields: ReadonlySet<string>;
  /** Reports that the target cannot use what `rename_type` gives for a built-in type. */
  refuse(type: BuiltInType, reason: string): void;
}

export function configuredOf({ analysis, settings, report }: TargetContext): Configured {
  const { config } = settings;
  const types = [...analysis.typing.types.values()];
  const values = [...analysis.typing.values.values()];
  const constructors = values.filter((it) => it.kind !== "extern");
  const start = { file: { path: settings.path, text: "" }, start: 0, end: 0 };

  function givenBy(hook: keyof Config, name: string): string[] {
    try {
      const given: unknown = config[hook]?.(name);
      return typeof given === "string" && given !== "" ? [given] : [];
    } catch {
      // The renamer reports it.
      return [];
    }
  }
  const allGivenBy = (hook: keyof Config, items: readonly { readonly name: string }[]): Set<string> =>
    new Set(items.flatMap(({ name }) => givenBy(hook, name)));

  const builtIns: Partial<Record<BuiltInType, string>> = {};
  for (const name of BUILT_IN_TYPES) {
    const owner: Declared = { name, nameSpan: start, doc: null, typeParameters: [] };
    const renamed = renamerOf(config, report)("rename_type", name, owner);
    if (givenBy("rename_type", name).length > 0) builtIns[name] = renamed;
  }
  return {
    builtIns,
    types: allGivenBy("rename_type", [...types, ...constructors]),
    values: allGivenBy(
      "rename_var",
      values.filter(({ kind }) => kind === "extern"),
    ),
    fields: allGivenBy(
      "rename_field",
      [...types, ...constructors].flatMap(({ fields }) => fields ?? []),
    ),
    refuse(type, reason) {
      const gave = `the configuration's rename_type("${type}") returned ${JSON.stringify(builtIns[type])}`;
      report.error("invalid-config", start, `${gave}, but ${reason}`);
    },
  };
}
