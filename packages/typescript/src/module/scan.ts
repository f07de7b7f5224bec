import { IndentationText, Project, ts } from "ts-morph";
import type { Statement } from "../context.ts";
import { declaredBy, type Meaning, type Mention, mentionsIn } from "./scopes.ts";

/** A top-level statement as plain data. Syntax trees take some fifty times the memory of their text. */
export interface ScannedStatement {
  /** With the comments before it. */
  readonly text: string;
  readonly declares: readonly (readonly [name: string, meaning: Meaning])[];
  readonly isExported: boolean;
  readonly mentions: readonly Mention[];
}

/** One file for each statement would be slow, and one for all would hold the whole module's tree at once. */
const BATCH_LENGTH = 50_000;

/** Prints the statements, and finds the names in them. */
export function scan(statements: readonly Statement[]): ScannedStatement[] {
  const manipulationSettings = { indentationText: IndentationText.TwoSpaces };
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true, manipulationSettings });
  return batchesOf(statements).flatMap((batch) => {
    // ts-morph copies a string as it is, but more slowly than joining does.
    const source = batch.every((it) => typeof it === "string") ? batch.join("\n") : { statements: batch };
    const file = project.createSourceFile("module.ts", source);
    const scanned = file.compilerNode.statements.map(describe);
    project.removeSourceFile(file);
    return scanned;
  });
}

function batchesOf(statements: readonly Statement[]): Statement[][] {
  const batches: Statement[][] = [];
  let length = BATCH_LENGTH;
  for (const statement of statements) {
    if (length >= BATCH_LENGTH) {
      batches.push([]);
      length = 0;
    }
    batches.at(-1)?.push(statement);
    length += (typeof statement === "string" ? statement : JSON.stringify(statement)).length;
  }
  return batches;
}

function describe(node: ts.Statement): ScannedStatement {
  const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  return {
    text: node.getFullText(),
    declares: declaredBy(node),
    isExported: modifiers.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword),
    mentions: mentionsIn(node),
  };
}
