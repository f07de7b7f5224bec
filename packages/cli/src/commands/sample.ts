import { randomInt } from "node:crypto";
import { join } from "node:path";
import { externsOfTokens, hasCode, plural } from "@tbnf/core";
import { currentText, writeAtomically } from "@tbnf/files";
import { Fault } from "@tbnf/files/faults";
import { type RuleParser, ruleParserOf, SentenceSeries } from "@tbnf/printer";
import { type OpenGrammar, openGrammar, parsersOf, syntaxParserOf } from "../open-grammar.ts";
import { explainingNoSentence, type SamplingFlags } from "../round-trip/sampling.ts";

interface SampleFlags extends SamplingFlags {
  outDir?: string;
}

export async function sample(grammarPath: string, flags: SampleFlags): Promise<void> {
  const grammar = await openGrammar(grammarPath, flags);
  const parse = await validatorOf(grammar);
  const { count, outDir, size, depth, seed = randomInt(2 ** 31) } = flags;
  const texts: string[] = [];
  explainingNoSentence(grammar, () => {
    const series = new SentenceSeries(grammar.analysis, { rule: grammar.rule, size, depth, seed, parse });
    for (let made = 0; made < count && !process.stdout.errored; made++) {
      const { text } = series.next();
      if (outDir === undefined) console.log(text);
      else texts.push(text);
    }
  });
  if (outDir !== undefined) await writeSamples(texts, outDir, seed);
}

/** The real parser, where functions of the externs or the grammar's TypeScript decide what parses. */
async function validatorOf(open: OpenGrammar): Promise<RuleParser | undefined> {
  const { grammar } = open.analysis;
  const needsExterns = grammar.lexer
    ? externsOfTokens(grammar).length > 0
    : grammar.rules.some(({ checks, body }) => checks.length > 0 || body.kind === "extern");
  if (!needsExterns && !hasCode(grammar)) return undefined;
  if (needsExterns && Object.keys(open.externs).length === 0) {
    const effect = "checks and predicates are taken to hold, and extern rules are left out";
    console.error(`${open.files.main.path}: warning: there is no externs module, so ${effect}`);
    return undefined;
  }
  if (!grammar.lexer) return ruleParserOf((await parsersOf(open, "all")).parsers, undefined);
  const parser = syntaxParserOf(open);
  return (rule, text, partial) => parser.parse(rule, text, { partial });
}

/** A sentence has no room for a mark that says who wrote it, so a file with other text is never replaced. */
async function writeSamples(texts: readonly string[], folder: string, seed: number): Promise<void> {
  const nameOf = (number: number): string => `sample-${seed}-${`${number}`.padStart(4, "0")}.txt`;
  const files = texts.map((text, at) => ({ path: join(folder, nameOf(at + 1)), text }));
  const taken = files.find(({ path, text }) => ![null, text].includes(currentText(path)));
  const hint = "remove it, or give another folder or seed";
  if (taken) throw new Fault(`${taken.path}: error: it holds another text, so it is left alone\n  hint: ${hint}`);
  await writeAtomically(files.filter(({ path }) => currentText(path) === null));
  console.log(`Wrote ${plural(texts.length, "sentence")} to ${folder}`);
}
