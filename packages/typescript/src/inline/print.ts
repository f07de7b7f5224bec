import type { Snippet } from "@tbnf/codegen";
import type { Code } from "@tbnf/core";
import type { ModuleContext } from "../context.ts";
import { toIdentifier } from "../module/name-pool.ts";
import type { ParserScope } from "../parser-scope.ts";
import { folderOf, rebased, withRebasedImports } from "./paths.ts";

/** The code as the module has it. It is never indented, since that would change a template that spans lines. */
export function printCode(
  code: Code,
  scope: ParserScope,
  { settings }: ModuleContext,
  locals: readonly string[] = [],
): string {
  const parsers = new Set(scope.names.parsers.values());
  // The code means the global Number, even if the parser of a rule has that name.
  const hidden = scope.inline.readsOf(code).filter(({ name }) => parsers.has(name) && !locals.includes(name));
  const text = hidden.reduceRight((rest, { name, end, isShorthand }) => {
    return `${rest.slice(0, end - name.length)}${isShorthand ? `${name}: ` : ""}globalThis.${name}${rest.slice(end)}`;
  }, code.text);
  return withRebasedImports(text, rebased(`./${folderOf(code, settings.path)}`, settings.grammarFolder));
}

/** The function up to its arrow. Without `returns`, its type is left to inference. */
export function headOfSnippet(snippet: Snippet, returns: string | null, { inline, types }: ParserScope): string {
  const read = new Set(inline.readsOf(snippet.code).map(({ name }) => name));
  const pool = types.scope.pool.nested();
  const spell = (wish: string): string => (read.has(toIdentifier(wish)) ? toIdentifier(wish) : pool.fresh(`_${wish}`));
  const parameters = snippet.parameters.map(({ name, type }) => `${spell(name)}: ${types.of(type)}`);
  if (snippet.role === "refusing") parameters.push(`${spell("fail")}: (message: string, offset?: number) => never`);
  return `(${parameters.join(", ")})${returns === null ? "" : `: ${returns}`} =>`;
}

/** One that can call `fail` gets a second function, which turns that into no match. */
export function declareSnippet(name: string, snippet: Snippet, scope: ParserScope, context: ModuleContext): string[] {
  const { code, parameters, returns, role } = snippet;
  const { types } = scope;
  const { pool, runtime } = types.scope;
  const text = printCode(
    code,
    scope,
    context,
    parameters.map((it) => it.name),
  );
  const head = headOfSnippet(snippet, role === "test" ? "unknown" : types.of(returns), scope);
  const whole = `${head} (${text.includes("//") ? `${text}\n` : text.trim()})`;
  if (role !== "refusing") return [`const ${name} = ${whole};`];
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
  return [`const ${inner} = ${whole};`, wrapper.join("\n")];
}
