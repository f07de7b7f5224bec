import lineIndex from "../../../../runtime/src/line-index.ts?raw";
import remembered from "../../../../runtime/src/remembered.ts?raw";
import blueprint from "../../../../runtime/src/round-trip/blueprint.ts?raw";
import compare from "../../../../runtime/src/round-trip/compare.ts?raw";
import costs from "../../../../runtime/src/round-trip/costs.ts?raw";
import joiner from "../../../../runtime/src/round-trip/joiner.ts?raw";
import lexis from "../../../../runtime/src/round-trip/lexis.ts?raw";
import locations from "../../../../runtime/src/round-trip/locations.ts?raw";
import matcher from "../../../../runtime/src/round-trip/matcher.ts?raw";
import armPaths from "../../../../runtime/src/round-trip/print/arm-paths.ts?raw";
import binding from "../../../../runtime/src/round-trip/print/binding.ts?raw";
import blame from "../../../../runtime/src/round-trip/print/blame.ts?raw";
import detours from "../../../../runtime/src/round-trip/print/detours.ts?raw";
import flaws from "../../../../runtime/src/round-trip/print/flaws.ts?raw";
import goals from "../../../../runtime/src/round-trip/print/goals.ts?raw";
import job from "../../../../runtime/src/round-trip/print/job.ts?raw";
import pathSearch from "../../../../runtime/src/round-trip/print/path-search.ts?raw";
import planner from "../../../../runtime/src/round-trip/print/planner.ts?raw";
import printError from "../../../../runtime/src/round-trip/print/print-error.ts?raw";
import printer from "../../../../runtime/src/round-trip/print/printer.ts?raw";
import repair from "../../../../runtime/src/round-trip/print/repair.ts?raw";
import speller from "../../../../runtime/src/round-trip/print/speller.ts?raw";
import spellings from "../../../../runtime/src/round-trip/print/spellings.ts?raw";
import writer from "../../../../runtime/src/round-trip/print/writer.ts?raw";
import dice from "../../../../runtime/src/round-trip/sample/dice.ts?raw";
import judge from "../../../../runtime/src/round-trip/sample/judge.ts?raw";
import redraw from "../../../../runtime/src/round-trip/sample/redraw.ts?raw";
import render from "../../../../runtime/src/round-trip/sample/render.ts?raw";
import sampler from "../../../../runtime/src/round-trip/sample/sampler.ts?raw";
import shrink from "../../../../runtime/src/round-trip/sample/shrink.ts?raw";
import sketcher from "../../../../runtime/src/round-trip/sample/sketcher.ts?raw";
import terrain from "../../../../runtime/src/round-trip/sample/terrain.ts?raw";
import tokenTexts from "../../../../runtime/src/round-trip/sample/token-texts.ts?raw";
import walk from "../../../../runtime/src/round-trip/walk.ts?raw";

const SHARED = [remembered, blueprint, compare, costs, matcher, lexis, joiner];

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
export const WALK_RUNTIME: readonly string[] = [compare, lineIndex, locations, walk];
