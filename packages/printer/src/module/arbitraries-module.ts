import {
  assembleModule,
  type Companion,
  importValues,
  listed,
  type ModuleContext,
  specifierOf,
} from "@tbnf/typescript";
import { quote } from "@tbnf/typescript/syntax";
import moreRuntime from "../runtime?sources";
import { declareGrammar, plannedGrammarOf, ruleTypes } from "./grammar-code.ts";
import sentenceArbitrary from "./sentence-arbitrary.ts?raw";

const OPTIONS = `export interface ArbitraryOptions {
  /** The rule to make sentences of. Default: the start rule. */
  rule?: RuleName | undefined;
  /** About the most tokens in a sentence. Sizes are spread from the least up to this. Default: 50. */
  size?: number | undefined;
  /** How often a rule may be nested within itself before it takes the shortest way. Default: no limit. */
  depth?: number | undefined;
  /** For a rule, how likely each of its arms is. 0 rules an arm out. */
  weights?: { [Rule in RuleName]?: readonly number[] | undefined } | undefined;
  /** Texts to use for a rule or a kind of token. */
  rules?: { [Name in RuleName | TokenKind]?: fc.Arbitrary<string> | undefined } | undefined;
  /** Handed to checks and externs. */
  context?: Context | undefined;
}`;

const SENTENCES = `function sentencesOf<Value>(options: ArbitraryOptions, read: (text: string) => Value): fc.Arbitrary<Value> {
  const overrides = new Map<string, fc.Arbitrary<string> | undefined>(Object.entries(options.rules ?? {}));
  const supplied = [...overrides.keys()].filter((name) => overrides.get(name));
  const sampler = new Sampler(grammar(), ruleParserOf<Context>($rules, options.context), { ...options, supplied });
  return new SentenceArbitrary(sampler, overrides, read);
}`;

const TEXTS = `/** Texts that the grammar accepts. They shrink to smaller texts that it accepts. */
export function arbitraryText(options: ArbitraryOptions = {}): fc.Arbitrary<string> {
  return sentencesOf(options, (text) => text);
}`;

export const ARBITRARIES_MODULE: Companion = { write: writeArbitrariesModule, importsRules: () => true };

function writeArbitrariesModule(context: ModuleContext): string {
  const { grammar } = plannedGrammarOf(context);
  const start = quote(grammar.start);
  // A tree's positions are those of its printed text, so that printing and parsing give an equal tree.
  const reprints = grammar.positionKeys !== null && context.settings.emit.includes("print");
  const reprinting = `(text) => {
    const value = parse(text);
    try {
      return parse(print<RuleName>(value, { rule, context }));
    } catch (error) {
      if (error instanceof PrintError) return value;
      throw error;
    }
  }`;
  const values = `/** The values of texts that the grammar accepts. They shrink to those of smaller texts. */
export function arbitrary<Rule extends RuleName>(options: ArbitraryOptions & { rule: Rule }): fc.Arbitrary<ValueOf<Rule>>;
export function arbitrary(options?: ArbitraryOptions & { rule?: undefined }): fc.Arbitrary<ValueOf<${start}>>;
export function arbitrary(options: ArbitraryOptions = {}): fc.Arbitrary<unknown> {
  const { rule = ${start}, context } = options;
  const parse = (text: string): ValueOf<RuleName> => $rules[rule].parse(text, { context });
  return sentencesOf(options, ${reprints ? reprinting : "parse"});
}`;
  const kinds = grammar.lexer?.kinds.filter((kind) => !/^["<]/.test(kind)) ?? [];
  const head = [
    'import * as fc from "fast-check";',
    ...(reprints ? importValues(["PrintError", "print"], specifierOf(context.settings, "print")) : []),
    ...ruleTypes(context),
    kinds.length > 0
      ? listed("type TokenKind = [", kinds.map(quote), "][number];").join("\n")
      : "type TokenKind = never;",
    OPTIONS,
  ];
  const glue = sentenceArbitrary.slice(sentenceArbitrary.indexOf("type Shrinks")).replace("export class", "class");
  const body = [glue, ...declareGrammar(grammar, "sample"), SENTENCES, TEXTS, values];
  return assembleModule({ head, body, reexports: ["SampleError"], moreRuntime }, context.settings);
}
