import {
  type FunctionDeclarationStructure,
  IndentationText,
  Project,
  type StatementStructures,
  StructureKind,
  ts,
  VariableDeclarationKind,
  type VariableStatementStructure,
} from "ts-morph";
import type { Code } from "./syntax.ts";

/** One or more top-level statements of a module. */
export type TopLevel = StatementStructures | string;

export interface FunctionParts {
  readonly comment?: Code;
  readonly name: string;
  readonly typeParameters?: readonly string[];
  /** Types by parameter name. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly returns: string;
  readonly body: Code;
}

export function declareFunction(parts: FunctionParts): FunctionDeclarationStructure {
  return {
    kind: StructureKind.Function,
    leadingTrivia: trivia(parts.comment ?? []),
    name: parts.name,
    typeParameters: [...(parts.typeParameters ?? [])],
    parameters: Object.entries(parts.parameters).map(([name, type]) => ({ name, type })),
    returnType: parts.returns,
    // As one string, or ts-morph puts a blank line after every closing brace.
    statements: parts.body.join("\n"),
  };
}

export function declareConstant(
  name: string,
  type: string | null,
  value: string,
  comment: Code = [],
): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    leadingTrivia: trivia(comment),
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, ...(type === null ? {} : { type }), initializer: value }],
  };
}

export function trivia(comment: Code): string {
  return comment.map((line) => `${line}\n`).join("");
}

/** One file for each statement would be slow, and a tree of them all takes some fifty times the memory of its text. */
const BATCH_LENGTH = 50_000;

/** Prints the statements, and gives what `describe` makes of each, with the comments before it. */
export function printEach<Result>(
  statements: readonly TopLevel[],
  describe: (node: ts.Statement, text: string) => Result,
): Result[] {
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  return batchesOf(statements).flatMap((batch) => {
    // ts-morph copies a string as it is, but more slowly than joining does.
    const isText = batch.every((it) => typeof it === "string");
    const file = project.createSourceFile("module.ts", isText ? batch.join("\n") : { statements: batch });
    const results = file.compilerNode.statements.map((node) =>
      describe(node, isText ? node.getFullText() : laidOut(node)),
    );
    project.removeSourceFile(file);
    return results;
  });
}

/** ts-morph indents the whole of an initializer, and leaves a space before a type that starts a line. */
function laidOut(node: ts.Statement): string {
  const text = node.getFullText();
  return ts.isVariableStatement(node) ? text.replaceAll("\n  ", "\n") : text.replace("= \n", "=\n");
}

/** A batch has only strings, or only structures. */
function batchesOf(statements: readonly TopLevel[]): TopLevel[][] {
  const batches: TopLevel[][] = [];
  let length = BATCH_LENGTH;
  for (const statement of statements) {
    if (length >= BATCH_LENGTH || typeof statement !== typeof batches.at(-1)?.[0]) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)?.push(statement);
    length += (typeof statement === "string" ? statement : JSON.stringify(statement)).length;
  }
  return batches;
}
