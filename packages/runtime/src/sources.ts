/// <reference path="./raw.d.ts" />

import compare from "./compare.ts?raw";
import errors from "./errors.ts?raw";
import lineIndex from "./line-index.ts?raw";
import lines from "./lines.ts?raw";
import lists from "./lists.ts?raw";
import locations from "./locations.ts?raw";
import chars from "./ordered/chars.ts?raw";
import driver from "./ordered/driver.ts?raw";
import failures from "./ordered/failures.ts?raw";
import input from "./ordered/input.ts?raw";
import memo from "./ordered/memo.ts?raw";
import tracing from "./ordered/tracing.ts?raw";
import userFunctions from "./ordered/user-functions.ts?raw";
import parser from "./parser.ts?raw";
import remembered from "./remembered.ts?raw";
import buffers from "./tokens/buffers.ts?raw";
import derivation from "./tokens/derivation.ts?raw";
import engine from "./tokens/engine.ts?raw";
import hookedTokenizer from "./tokens/hooked-tokenizer.ts?raw";
import hooks from "./tokens/hooks.ts?raw";
import lexerState from "./tokens/lexer-state.ts?raw";
import lookahead from "./tokens/lookahead.ts?raw";
import pathTrace from "./tokens/path-trace.ts?raw";
import predictor from "./tokens/predictor.ts?raw";
import program from "./tokens/program.ts?raw";
import replay from "./tokens/replay.ts?raw";
import scanner from "./tokens/scanner.ts?raw";
import search from "./tokens/search.ts?raw";
import tables from "./tokens/tables.ts?raw";
import token from "./tokens/token.ts?raw";
import tokenList from "./tokens/token-list.ts?raw";
import tokenizer from "./tokens/tokenizer.ts?raw";
import trail from "./tokens/trail.ts?raw";
import tripleMap from "./tokens/triple-map.ts?raw";
import trace from "./trace.ts?raw";
import walk from "./walk.ts?raw";

/** What generated modules are built from. Each source comes after those whose classes and constants it needs to load. */
export const RUNTIME_SOURCES: readonly string[] = [
  parser,
  lines,
  errors,
  trace,
  lineIndex,
  remembered,
  lists,
  chars,
  failures,
  driver,
  input,
  tracing,
  memo,
  userFunctions,
  token,
  tables,
  hooks,
  buffers,
  tokenList,
  lexerState,
  scanner,
  tokenizer,
  hookedTokenizer,
  lookahead,
  program,
  predictor,
  tripleMap,
  trail,
  search,
  replay,
  derivation,
  pathTrace,
  engine,
  compare,
  locations,
  walk,
];
