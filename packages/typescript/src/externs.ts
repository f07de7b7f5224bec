import type { Externs, Statement } from "./context.ts";
import { NamePool } from "./module/names.ts";
import { memberAccess, quote } from "./module/syntax.ts";

export interface ExternBindings extends Externs {
  /** The values asked for so far. */
  bound(): readonly { path: readonly string[]; type: string }[];
  typePaths(): readonly (readonly string[])[];
  imports(): Statement[];
  declarations(): Statement[];
}

export function createExterns(specifier: string): ExternBindings {
  const names = new NamePool();
  const constants = new Map<string, string>();
  const typePaths: (readonly string[])[] = [];
  const contexts = new Set<string>();
  const bound: { path: readonly string[]; type: string }[] = [];
  return {
    bound: () => bound,
    value(path, type) {
      const binding = `${type} = ${path.reduce(memberAccess, "externs")}`;
      // No local of ours starts with a dollar sign and a letter.
      const name = constants.get(binding) ?? names.fresh(`$${path.join("_")}`);
      if (!constants.has(binding)) bound.push({ path, type });
      constants.set(binding, name);
      return name;
    },
    type(path) {
      typePaths.push(path);
      return ["externs", ...path].join(".");
    },
    typePaths: () => typePaths,
    contextType: () => "Context",
    requireContext: (type) => void contexts.add(type),
    imports: () => [`import ${constants.size > 0 ? "" : "type "}* as externs from ${quote(specifier)};`],
    declarations: () => [
      `type Context = ${[...contexts].join(" & ") || "unknown"};`,
      ...Array.from(constants, ([binding, name]) => `const ${name}: ${binding};`),
    ],
  };
}
