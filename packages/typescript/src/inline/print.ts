import type { Snippet } from "@tbnf/codegen";
import type { Code } from "@tbnf/core";
import { toIdentifier } from "../module/name-pool.ts";
import type { TypePrinter } from "../print/types.ts";
import type { InlineSyntax } from "./syntax.ts";

/** The code within parentheses. It is never indented, since that would change a template that spans lines. */
export function parenthesized({ text }: Code): string {
  return text.includes("//") ? `(${text}\n)` : `(${text.trim()})`;
}

/** The function up to its arrow. Without `returns`, its type is left to inference. */
export function headOfSnippet(
  snippet: Snippet,
  returns: string | null,
  syntax: InlineSyntax,
  types: TypePrinter,
): string {
  const read = syntax.valuesReadBy(snippet.code);
  const pool = types.scope.pool.nested();
  const spell = (wish: string): string => (read.has(toIdentifier(wish)) ? toIdentifier(wish) : pool.fresh(`_${wish}`));
  const parameters = snippet.parameters.map(({ name, type }) => `${spell(name)}: ${types.of(type)}`);
  if (snippet.role === "refusing") parameters.push(`${spell("fail")}: (message: string) => never`);
  return `(${parameters.join(", ")})${returns === null ? "" : `: ${returns}`} =>`;
}

/** One that can call `fail` gets a second function, which turns that into no match. */
export function declareSnippet(name: string, snippet: Snippet, syntax: InlineSyntax, types: TypePrinter): string[] {
  const { code, parameters, returns, role } = snippet;
  const { pool, runtime } = types.scope;
  const head = headOfSnippet(snippet, role === "test" ? "unknown" : types.of(returns), syntax, types);
  if (role !== "refusing") return [`const ${name} = ${head} ${parenthesized(code)};`];
  const [inner, locals] = [pool.fresh(`${name}OrFail`), pool.nested()];
  const inputs = parameters.map((it) => [locals.fresh(it.name), types.of(it.type)] as const);
  const thrown = locals.fresh("thrown");
  const wrapper = [
    `const ${name} = (${inputs.map((it) => it.join(": ")).join(", ")}): ${types.of({ kind: "result", value: returns })} => {`,
    "  try {",
    `    return ${inner}(${[...inputs.map(([input]) => input), runtime("refuseValue")].join(", ")});`,
    `  } catch (${thrown}) {`,
    `    return ${runtime("asRefusal")}(${thrown});`,
    "  }",
    "};",
  ];
  return [`const ${inner} = ${head} ${parenthesized(code)};`, wrapper.join("\n")];
}
