import costs from "../runtime/costs.ts?raw";
import exprs from "../runtime/exprs.ts?raw";
import grammar from "../runtime/grammar.ts?raw";
import joiner from "../runtime/joiner.ts?raw";
import matcher from "../runtime/matcher.ts?raw";
import armStates from "../runtime/print/arm-states.ts?raw";
import binding from "../runtime/print/binding.ts?raw";
import blame from "../runtime/print/blame.ts?raw";
import goals from "../runtime/print/goals.ts?raw";
import job from "../runtime/print/job.ts?raw";
import mismatches from "../runtime/print/mismatches.ts?raw";
import overrides from "../runtime/print/overrides.ts?raw";
import pathSearch from "../runtime/print/path-search.ts?raw";
import planner from "../runtime/print/planner.ts?raw";
import printError from "../runtime/print/print-error.ts?raw";
import printer from "../runtime/print/printer.ts?raw";
import repair from "../runtime/print/repair.ts?raw";
import speller from "../runtime/print/speller.ts?raw";
import spellings from "../runtime/print/spellings.ts?raw";
import writer from "../runtime/print/writer.ts?raw";
import generator from "../runtime/sample/generator.ts?raw";
import graph from "../runtime/sample/grammar-graph.ts?raw";
import random from "../runtime/sample/random.ts?raw";
import regenerate from "../runtime/sample/regenerate.ts?raw";
import render from "../runtime/sample/render.ts?raw";
import sampler from "../runtime/sample/sampler.ts?raw";
import shrink from "../runtime/sample/shrink.ts?raw";
import tokenTexts from "../runtime/sample/token-texts.ts?raw";
import validator from "../runtime/sample/validator.ts?raw";
import spacer from "../runtime/spacer.ts?raw";

const SHARED = [exprs, grammar, costs, matcher, spacer, joiner];

export const PRINT_RUNTIME: readonly string[] = [
  ...SHARED,
  binding,
  armStates,
  pathSearch,
  goals,
  planner,
  printError,
  blame,
  spellings,
  speller,
  writer,
  overrides,
  mismatches,
  repair,
  job,
  printer,
];
export const SAMPLE_RUNTIME: readonly string[] = [
  ...SHARED,
  random,
  graph,
  generator,
  tokenTexts,
  render,
  shrink,
  validator,
  regenerate,
  sampler,
];
