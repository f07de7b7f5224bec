import cells from "../runtime/cells.ts?raw";
import charCalls from "../runtime/char-calls.ts?raw";
import charDescents from "../runtime/char-descents.ts?raw";
import charEngine from "../runtime/char-engine.ts?raw";
import charFrames from "../runtime/char-frames.ts?raw";
import charInstructions from "../runtime/char-instructions.ts?raw";
import charInterpreter from "../runtime/char-interpreter.ts?raw";
import charMachine from "../runtime/char-machine.ts?raw";
import charProgram from "../runtime/char-program.ts?raw";
import charValues from "../runtime/char-values.ts?raw";
import completion from "../runtime/completion.ts?raw";
import descents from "../runtime/descents.ts?raw";
import document from "../runtime/document.ts?raw";
import errorContext from "../runtime/error-context.ts?raw";
import frames from "../runtime/frames.ts?raw";
import hookedLexer from "../runtime/hooked-lexer.ts?raw";
import language from "../runtime/language.ts?raw";
import layouts from "../runtime/layouts.ts?raw";
import lexemes from "../runtime/lexemes.ts?raw";
import machine from "../runtime/machine.ts?raw";
import packing from "../runtime/packing.ts?raw";
import parts from "../runtime/parts.ts?raw";
import query from "../runtime/query.ts?raw";
import querySyntax from "../runtime/query-syntax.ts?raw";
import reading from "../runtime/reading.ts?raw";
import recovery from "../runtime/recovery.ts?raw";
import repairs from "../runtime/repairs.ts?raw";
import results from "../runtime/results.ts?raw";
import rope from "../runtime/rope.ts?raw";
import tables from "../runtime/tables.ts?raw";
import tokenEngine from "../runtime/token-engine.ts?raw";
import tokenInterpreter from "../runtime/token-interpreter.ts?raw";
import tokenMachine from "../runtime/token-machine.ts?raw";
import tokenRoutes from "../runtime/token-routes.ts?raw";
import tokenThreads from "../runtime/token-threads.ts?raw";
import tree from "../runtime/tree.ts?raw";

/** Each source comes after those whose classes and constants it needs to load. */
export const EDITOR_RUNTIME: readonly string[] = [
  tables,
  cells,
  descents,
  results,
  frames,
  packing,
  repairs,
  rope,
  machine,
  errorContext,
  recovery,
  reading,
  parts,
  tree,
  completion,
  querySyntax,
  query,
  document,
  language,
  charFrames,
  charInstructions,
  charDescents,
  charProgram,
  charCalls,
  charInterpreter,
  charValues,
  charMachine,
  charEngine,
  lexemes,
  hookedLexer,
  layouts,
  tokenRoutes,
  tokenThreads,
  tokenInterpreter,
  tokenMachine,
  tokenEngine,
];
