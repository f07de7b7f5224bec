import blueprint from "../runtime/blueprint.ts?raw";
import costs from "../runtime/costs.ts?raw";
import joiner from "../runtime/joiner.ts?raw";
import lexis from "../runtime/lexis.ts?raw";
import matcher from "../runtime/matcher.ts?raw";
import armPaths from "../runtime/print/arm-paths.ts?raw";
import binding from "../runtime/print/binding.ts?raw";
import blame from "../runtime/print/blame.ts?raw";
import detours from "../runtime/print/detours.ts?raw";
import flaws from "../runtime/print/flaws.ts?raw";
import goals from "../runtime/print/goals.ts?raw";
import job from "../runtime/print/job.ts?raw";
import pathSearch from "../runtime/print/path-search.ts?raw";
import planner from "../runtime/print/planner.ts?raw";
import printError from "../runtime/print/print-error.ts?raw";
import printer from "../runtime/print/printer.ts?raw";
import repair from "../runtime/print/repair.ts?raw";
import speller from "../runtime/print/speller.ts?raw";
import spellings from "../runtime/print/spellings.ts?raw";
import writer from "../runtime/print/writer.ts?raw";
import dice from "../runtime/sample/dice.ts?raw";
import judge from "../runtime/sample/judge.ts?raw";
import redraw from "../runtime/sample/redraw.ts?raw";
import render from "../runtime/sample/render.ts?raw";
import sampler from "../runtime/sample/sampler.ts?raw";
import shrink from "../runtime/sample/shrink.ts?raw";
import sketcher from "../runtime/sample/sketcher.ts?raw";
import terrain from "../runtime/sample/terrain.ts?raw";
import tokenTexts from "../runtime/sample/token-texts.ts?raw";

const SHARED = [blueprint, costs, matcher, lexis, joiner];

export const PRINT_RUNTIME: readonly string[] = [
  ...SHARED,
  binding,
  armPaths,
  pathSearch,
  goals,
  planner,
  printError,
  blame,
  spellings,
  speller,
  writer,
  detours,
  flaws,
  repair,
  job,
  printer,
];
export const SAMPLE_RUNTIME: readonly string[] = [
  ...SHARED,
  dice,
  terrain,
  sketcher,
  tokenTexts,
  render,
  shrink,
  judge,
  redraw,
  sampler,
];
