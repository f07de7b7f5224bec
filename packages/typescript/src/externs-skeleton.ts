import { toIdentifier, USER_MARK } from "./module/names.ts";
import { block, type Code, indent, isIdentifier, literalKey, propertyName, quote } from "./module/syntax.ts";
import { type ParserContext, writeParserModule } from "./parser-module.ts";

interface Binding {
  readonly path: readonly string[];
  readonly type: string;
}

/** An externs module that has the right types, and whose functions throw until they are written. */
export function writeExternsSkeleton(context: ParserContext): string {
  const generated = writeParserModule(context);
  const exported = new Set(
    generated.match(/(?<=^export (?:interface|type|class|abstract class) )[\p{ID_Continue}$]+/gmu),
  );
  const ownTypes = [...new Set(context.externs.typePaths().map((path) => path.join(".")))];
  const localize = (type: string): string =>
    type.replace(
      /"(?:[^"\\]|\\.)*"|externs\.[\p{ID_Continue}$.]+|[\p{ID_Continue}$]+(?![\p{ID_Continue}$]*\??:)/gu,
      (word) => {
        if (word.startsWith("externs.")) return word.slice("externs.".length);
        const name = word.replace(USER_MARK, "");
        return word !== name || (exported.has(name) && /^(Token|Position|ExternResult)$/.test(name))
          ? `parser.${name}`
          : word;
      },
    );
  const bindings = context.externs.bound().map(({ path, type }) => ({ path, type: localize(type) }));
  const mentions = (name: string): boolean =>
    bindings.some(({ type }) => new RegExp(`(?<![\\w.])${name}\\b`).test(type));
  const sections: Code[] = [
    mentions("parser") ? [`import type * as parser from ${quote(`./${context.settings.name}.js`)};`] : [],
    mentions("Context") && !ownTypes.includes("Context")
      ? ["/** The type of the `context` parse option. */", "export type Context = unknown;"]
      : [],
    ownTypes.map((name) => declareType(name.split("."), typeParametersOf(`externs.${name}`, generated))),
    ...Array.from(groupByName(bindings), ([name, group]) => declareValue(name, group)),
    bindings.length > 0
      ? block("function unwritten(name: string): never", ['throw new Error(name + " is not written yet");'])
      : [],
  ].filter((section) => section.length > 0);
  return sections.length > 0
    ? `${sections.map((section) => section.join("\n")).join("\n\n")}\n`
    : "// The grammar needs no externs.\nexport {};\n";
}

/** As many as the generated module passes to the type. */
function typeParametersOf(reference: string, generated: string): string {
  const start = generated.indexOf(`${reference}<`);
  if (start < 0) return "";
  let count = 1;
  let depth = 0;
  for (const char of generated.slice(start + reference.length).replaceAll("=>", "")) {
    depth += "<([{".includes(char) ? 1 : ">)]}".includes(char) ? -1 : 0;
    if (depth === 0) break;
    if (depth === 1 && char === ",") count++;
  }
  return `<${Array.from({ length: count }, (_, index) => `_T${index + 1}`).join(", ")}>`;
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
    type,
  } of bindings) {
    if (name !== undefined) groups.set(name, [...(groups.get(name) ?? []), { path, type }]);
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
  const isFunction = group.every(({ type }) => /^[(<].*\) => /s.test(type) && !type.endsWith(")[]"));
  return [`${isFunction ? "() => " : ""}unwritten(${quote(name)})`];
}
