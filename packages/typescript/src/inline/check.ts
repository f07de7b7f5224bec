import { LoweringContext, type Snippet, type ValueType } from "@tbnf/codegen";
import { type Code, hasCode, type InlineType } from "@tbnf/core";
import { ts } from "ts-morph";
import type { ModuleContext } from "../context.ts";
import { ParserScope } from "../parser-scope.ts";
import { folderOf, withRebasedImports } from "./paths.ts";
import { headOfSnippet } from "./print.ts";
import { checkedModule } from "./program.ts";
import { checkInlineSyntax, spanWithin } from "./syntax.ts";

// The numbers of TypeScript's diagnostics.
const UNKNOWN_MODULE = [2307, 2882, 7016];
const NEEDS_NODE_TYPES = [2580, 2591];
const UNKNOWN_NAME = [2304, 2552, 2584];
const CIRCULAR = [2456, 2502, 2577, 7022, 7023, 7024];

/** Some of the grammar's code within the module that is checked. `text` is the code, but for its imports' paths. */
interface Piece {
  readonly code: Code;
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

const isInferred = (type: ValueType): type is InlineType => type.kind === "inline" && type.isInferred;

/**
 * Reports the errors in the grammar's TypeScript, and gives the context with the types of its actions. The checker sees
 * only the grammar's types and that code, so its time does not depend on the size of the parser.
 */
export function withCheckedCode(context: ModuleContext): ModuleContext {
  const { analysis, settings, report } = context;
  if (!hasCode(analysis.written)) return context;
  checkInlineSyntax(analysis.grammar, report);
  if (report.hasErrors) return context;

  const lowering = new LoweringContext(analysis, settings, report);
  const names = new Map(lowering.snippets.map((snippet, index): [Snippet, string] => [snippet, `$code${index}`]));
  const functions = new Map(Array.from(names, ([{ returns }, name]) => [returns, name]));
  const scope = new ParserScope(lowering.schema, {
    ...context,
    settings: { ...settings, runtime: "inline" },
    inferred: (type) => `ReturnType<typeof ${functions.get(type)}>`,
  });
  const pieces = Array.from(scope.inline.files).flatMap(([code, { role }], index): Piece[] => {
    if (role === "type") return [{ code, before: `type $type${index} = `, text: code.text, after: "\n;" }];
    const text = withRebasedImports(code.text, folderOf(code, settings.path));
    return role === "prelude" ? [{ code, before: "", text, after: "\n;" }] : [];
  });
  for (const [snippet, name] of names) {
    const { code, returns, role } = snippet;
    const head = headOfSnippet(snippet, role === "test" || isInferred(returns) ? null : scope.types.of(returns), scope);
    pieces.push({ code, before: `const ${name} = ${head} (`, text: code.text, after: "\n);" });
  }
  let text = `${scope.text([...scope.declarations(), scope.declareContext([])], [], [], false)}export {};\n`;
  const starts = pieces.map((piece) => {
    const start = text.length;
    text += `${piece.before}${piece.text}${piece.after}\n`;
    return start;
  });

  const plain = checkedModule(text, settings, false);
  const mayNeedHost = [...UNKNOWN_MODULE, ...NEEDS_NODE_TYPES, ...UNKNOWN_NAME];
  const needsHost = plain.diagnostics.some(
    (it) => mayNeedHost.includes(it.code) && (it.start ?? 0) >= (starts[0] ?? 0),
  );
  const { file, checker, diagnostics } = needsHost ? checkedModule(text, settings, true) : plain;
  const faults = diagnostics.flatMap((diagnostic) => {
    const index = starts.findLastIndex((start) => start <= (diagnostic.start ?? 0));
    const piece = pieces[index];
    return piece
      ? [{ diagnostic, piece, offset: (diagnostic.start ?? 0) - (starts[index] ?? 0) - piece.before.length }]
      : [];
  });
  // A type that depends on itself becomes `any`, which would only give more errors.
  const circular = faults.filter(({ diagnostic, offset }) => CIRCULAR.includes(diagnostic.code) && offset < 0);
  for (const { piece } of circular) {
    const hint = "declare the type of its rule: Rule -> %{ type %} = …";
    report.error("circular-type", piece.code.span, "the type of this action depends on itself", hint);
  }
  for (const { diagnostic, piece, offset } of circular.length > 0 ? [] : faults)
    reportFault(diagnostic, piece, offset, context);

  const declarations = file.statements.filter(ts.isVariableStatement).flatMap((it) => it.declarationList.declarations);
  const byName = new Map(declarations.map((it) => [it.name.getText(file), it]));
  const inferred = new Map<ValueType, string>();
  for (const [type, name] of [...functions].filter(([type]) => isInferred(type))) {
    const declaration = byName.get(name);
    const [signature] = declaration ? checker.getTypeAtLocation(declaration).getCallSignatures() : [];
    const spelled = signature && checker.typeToString(signature.getReturnType(), file, ts.TypeFormatFlags.NoTruncation);
    if (spelled) inferred.set(type, withRebasedImports(spelled, settings.grammarFolder));
  }
  return { ...context, inferred: (type) => inferred.get(type) };
}

function reportFault(
  diagnostic: ts.Diagnostic,
  piece: Piece,
  offset: number,
  { report, settings }: ModuleContext,
): void {
  const { code } = piece;
  // Rebased imports keep their lines, but not their lengths.
  const line = piece.text.slice(0, Math.max(offset, 0)).split("\n").length - 1;
  const shift = (text: string): number => text.split("\n", line).join("").length;
  const span = spanWithin(code, offset + shift(code.text) - shift(piece.text), diagnostic.length ?? 0);
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, " ").replace(/\s+/g, " ");
  const isOwnFile = /'\.\.?\//.test(message) && settings.readFile !== undefined;
  if (NEEDS_NODE_TYPES.includes(diagnostic.code)) return;
  if (UNKNOWN_MODULE.includes(diagnostic.code) && !isOwnFile)
    report.warning("untyped-import", span, "the types of this module were not found, so its uses are not checked");
  else report.error("typescript", span, message, hintFor(message));
}

function hintFor(message: string): string | undefined {
  if (message.startsWith("'context' is of type 'unknown'")) return "give it a type: %{ interface Context { … } %};";
  if (message.startsWith("Cannot find name 'position'")) return "mark the rule @position";
  return undefined;
}
