import type { ParserCode, Snippet } from "@tbnf/codegen";
import { VALUE } from "../module/scopes.ts";
import { declareConstant, type TopLevel } from "../module/structures.ts";
import { docComment, indent, literalKey, memberAccess, propertyName } from "../module/syntax.ts";
import type { ParserScope } from "../parser-scope.ts";
import type { ValueScope } from "../print/expressions.ts";

/**
 * By rule name, a function for each of `codeIn`, unless the parser never reaches that. It takes the inputs by name.
 * An action that fails returns what the input `$fail` gives for its message and its offset, or -1.
 */
export type InlineCode = Readonly<Record<string, readonly (((inputs: never) => unknown) | undefined)[]>>;

export function declareCodeTable(code: ParserCode, values: ValueScope, { linker, types }: ParserScope): TopLevel {
  const pool = linker.pool.nested();
  const [inputs, value] = [pool.fresh("inputs"), pool.fresh("value")];
  const declared = new Set(code.snippets);

  function functionOf(snippet: Snippet | undefined): string {
    if (!snippet || !declared.has(snippet)) return "undefined";
    const { parameters, role } = snippet;
    const members = parameters.map(({ name, type }) => `${propertyName(name)}: ${types.of(type)}`);
    if (role === "refusing") members.push("$fail(message: string, offset: number): unknown");
    const head = members.length > 0 ? `(${inputs}: { ${members.join("; ")} }): unknown =>` : "(): unknown =>";
    const call = `${values.nameOf(snippet)}(${parameters.map(({ name }) => memberAccess(inputs, name)).join(", ")})`;
    if (role !== "refusing") return `${head} ${call}`;
    const failed = `${inputs}.$fail(${linker.use("refusalReason")}, ${linker.use("refusalOffset")})`;
    return `${head} { const ${value}: unknown = ${call}; return ${value} === ${linker.use("FAIL")} ? ${failed} : ${value}; }`;
  }

  const rules = [...code.snippetsByRule()].filter(([, snippets]) => snippets.length > 0);
  const lines = rules.flatMap(([rule, snippets]) => [
    `${literalKey(rule)}: [`,
    ...indent(snippets.map((snippet) => `${functionOf(snippet)},`)),
    "],",
  ]);
  const table = declareConstant(
    linker.own("$code", VALUE),
    "{ readonly [rule: string]: readonly (((inputs: never) => unknown) | undefined)[] }",
    ["{", ...indent(lines), "}"].join("\n"),
    docComment("Only for the modules that are generated together with this one."),
  );
  return { ...table, isExported: true };
}
