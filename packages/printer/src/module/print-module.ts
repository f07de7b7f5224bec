import { assembleModule, type Companion, type ModuleContext } from "@tbnf/typescript";
import { quote } from "@tbnf/typescript/syntax";
import moreRuntime from "../runtime?sources";
import { declareFastPath } from "./fast-path.ts";
import { declareGrammar, plannedGrammarOf, ruleTypes } from "./grammar-code.ts";

const optionsType = (moreHooks: string): string => `export interface PrintOptions {
  /** The rule whose value it is. Default: the start rule, or for a node that is none of its values, the node's own. */
  rule?: RuleName | undefined;
  /** Hooks that lay out chosen rules, or give the text of those that cannot be printed otherwise. */
  rules?: { [Rule in RuleName]?: PrintHook<ValueOf<Rule>, RuleName> | undefined }${moreHooks} | undefined;
  /** What each block of a grammar with layout adds to the indentation: spaces, or a tab. Default: two spaces. */
  indent?: string | undefined;
  /** Handed to checks and externs when the text is parsed to check it. */
  context?: Context | undefined;
}`;

const IS_SAME = `/** Whether two values are the same but for positions, which is what printing and parsing keep. */
export function isSameTree(a: unknown, b: unknown): boolean {
  return printer.isSame(a, b);
}`;

export const PRINT_MODULE: Companion = { write: writePrintModule, importsRules: () => true };

function writePrintModule(context: ModuleContext): string {
  const { grammar, obstacles } = plannedGrammarOf(context);
  for (const { rule, span, reason } of obstacles) {
    const message = `${rule} cannot be printed without a hook, as ${reason}`;
    context.report.warning(
      "not-invertible",
      span,
      message,
      `give print the option rules: { ${quote(rule)}: (value) => text }`,
    );
  }
  const fastPath = context.settings.optimize ? declareFastPath(grammar, context.analysis) : [];
  const print = `/** Text that parses to the value. Throws a PrintError if the grammar has none. */
export function print<Rule extends RuleName>(value: ValueOf<Rule>, options: PrintOptions & { rule: Rule }): string;
export function print(value: Printable, options?: PrintOptions & { rule?: undefined }): string;
export function print(value: unknown, options: PrintOptions = {}): string {
  return printer.print(value, options);
}`;
  const operators = context.analysis.grammar.rules.filter(({ part, typeRule }) => part === "operator" && typeRule);
  const tags = [...new Set(operators.map(({ tag }) => quote(tag)))].join(" | ");
  const operatorHook = "PrintHook<Extract<ValueOf<RuleName>, { $type: Type }>, RuleName>";
  const head = [
    ...ruleTypes(context),
    `type Printable = ValueOf<${quote(grammar.start)}> | Extract<ValueOf<RuleName>, { $type: string }>;`,
    optionsType(tags && ` & { [Type in ${tags}]?: ${operatorHook} | undefined }`),
  ];
  const body = [
    ...declareGrammar(grammar, "print"),
    ...fastPath,
    `const printer: Printer<Context> = /* @__PURE__ */ new Printer<Context>(grammar, $rules${fastPath.length > 0 ? ", fastPath" : ""});`,
    print,
    IS_SAME,
  ];
  const reexports = ["PrintError", "PrintHook", "PrintHelpers"];
  return assembleModule({ head, body, reexports, moreRuntime }, context.settings);
}
