import type { ModuleContext } from "./context.ts";
import { importTypes, specifierOf } from "./module/imports.ts";
import { NamePool, toIdentifier } from "./module/name-pool.ts";
import { printEach } from "./module/structures.ts";
import { angled, block, type Code, indent, isIdentifier, literalKey, propertyName, quote } from "./module/syntax.ts";
import { ParserModule } from "./parser-module.ts";
import { declareRecursiveTypes } from "./print/definitions.ts";
import { printSignature } from "./print/externs.ts";
import { TypePrinter } from "./print/types.ts";

interface Binding {
  readonly path: readonly string[];
  readonly type: string;
  readonly isFunction: boolean;
}

/** An externs module that has the right types, and whose functions throw until they are written. */
export function writeExternsSkeleton(context: ModuleContext): string {
  const { code, scope } = new ParserModule(context);
  const mentioned = new Set<"parser" | "recursive">();
  const types = new TypePrinter({
    pool: new NamePool(["parser", "Context", ...scope.externTypes.keys()]),
    definition(definition) {
      if (scope.names.types.has(definition))
        mentioned.add(scope.names.recursive.has(definition) ? "recursive" : "parser");
      return scope.names.seenThrough("parser", definition);
    },
    runtime(name) {
      mentioned.add("parser");
      return `parser.${scope.linker.use(name)}`;
    },
    context: () => "Context",
    externType: (path) => path.join("."),
  });
  const bindings = code.externs.map(({ path, signature }): Binding => {
    const isFunction = signature.kind !== "value" || signature.type.kind === "function";
    return { path, type: printSignature(signature, types), isFunction };
  });
  const recursive = mentioned.has("recursive") ? declareRecursiveTypes(scope.names, types) : [];
  const takesContext = code.externs.some(({ signature }) => signature.kind !== "value");
  const sections: Code[] = [
    mentioned.has("parser") ? [importTypes("parser", specifierOf(context.settings))] : [],
    takesContext && !scope.externTypes.has("Context")
      ? ["/** The type of the `context` parse option. */", "export type Context = unknown;"]
      : [],
    Array.from(scope.externTypes, ([name, length]) =>
      declareType(name.split("."), angled(Array.from({ length }, (_, index) => `_T${index + 1}`))),
    ),
    printEach(recursive, (_, text) => text.trim()),
    ...Array.from(groupByName(bindings), ([name, group]) => declareValue(name, group)),
    bindings.length > 0
      ? block("function unwritten(name: string): never", ['throw new Error(name + " is not written yet");'])
      : [],
  ].filter((section) => section.length > 0);
  return sections.length > 0
    ? `${sections.map((section) => section.join("\n")).join("\n\n")}\n`
    : "// The grammar needs no externs.\nexport {};\n";
}

function declareType([name, ...rest]: readonly string[], parameters: string, keyword = "declare namespace"): string {
  return rest.length === 0
    ? `export type ${name}${parameters} = unknown;`
    : `export ${keyword} ${name} { ${declareType(rest, parameters, "namespace")} }`;
}

/** By the first name of the path, which is taken off. */
function groupByName(bindings: readonly Binding[]): Map<string, Binding[]> {
  const groups = new Map<string, Binding[]>();
  for (const {
    path: [name, ...path],
    ...rest
  } of bindings) {
    if (name !== undefined) groups.set(name, [...(groups.get(name) ?? []), { path, ...rest }]);
  }
  return groups;
}

function declareValue(name: string, group: readonly Binding[]): Code {
  const local = name === "parser" || name === "unwritten" ? `${name}_` : toIdentifier(name);
  const declaration = `const ${local}: ${typeOf(group).join("\n")} = ${stubOf(name, group).join("\n")};`;
  return local === name
    ? [`export ${declaration}`]
    : [declaration, `export { ${local} as ${isIdentifier(name) ? name : quote(name)} };`];
}

function typeOf(group: readonly Binding[]): Code {
  const members = [...groupByName(group)].map(([name, inner]) => `${propertyName(name)}: ${typeOf(inner).join("\n")};`);
  if (members.length > 0) return ["{", ...indent(members.flatMap((member) => member.split("\n"))), "}"];
  return [group.map(({ type }) => (group.length > 1 ? `(${type})` : type)).join(" & ")];
}

function stubOf(name: string, group: readonly Binding[]): Code {
  const members = [...groupByName(group)].map(
    ([key, inner]) => `${literalKey(key)}: ${stubOf(`${name}.${key}`, inner).join("\n")},`,
  );
  if (members.length > 0) return ["{", ...indent(members.flatMap((member) => member.split("\n"))), "}"];
  const isFunction = group.every((binding) => binding.isFunction);
  return [`${isFunction ? "() => " : ""}unwritten(${quote(name)})`];
}
