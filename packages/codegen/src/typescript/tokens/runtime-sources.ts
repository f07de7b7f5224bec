import buffers from "../../../../runtime/src/tokens/buffers.ts?raw";
import derivation from "../../../../runtime/src/tokens/derivation.ts?raw";
import engine from "../../../../runtime/src/tokens/engine.ts?raw";
import hooks from "../../../../runtime/src/tokens/hooks.ts?raw";
import lookahead from "../../../../runtime/src/tokens/lookahead.ts?raw";
import pathTrace from "../../../../runtime/src/tokens/path-trace.ts?raw";
import predictor from "../../../../runtime/src/tokens/predictor.ts?raw";
import program from "../../../../runtime/src/tokens/program.ts?raw";
import scanner from "../../../../runtime/src/tokens/scanner.ts?raw";
import search from "../../../../runtime/src/tokens/search.ts?raw";
import tables from "../../../../runtime/src/tokens/tables.ts?raw";
import token from "../../../../runtime/src/tokens/token.ts?raw";
import tokenList from "../../../../runtime/src/tokens/token-list.ts?raw";
import tokenizer from "../../../../runtime/src/tokens/tokenizer.ts?raw";
import trail from "../../../../runtime/src/tokens/trail.ts?raw";
import tripleMap from "../../../../runtime/src/tokens/triple-map.ts?raw";

export const TOKEN_RUNTIME_SOURCES: readonly string[] = [
  token,
  tables,
  hooks,
  buffers,
  tokenList,
  scanner,
  tokenizer,
  lookahead,
  program,
  predictor,
  tripleMap,
  trail,
  search,
  derivation,
  pathTrace,
  engine,
];
