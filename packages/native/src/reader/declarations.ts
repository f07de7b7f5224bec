import { ts } from "ts-morph";

export type Declaration =
  | ts.FunctionDeclaration
  | ts.VariableDeclaration
  | ts.ClassDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration;

/** A fault in the engine's source, never in a grammar. */
export class NotPortable extends Error {
  constructor(node: ts.Node, reason: string) {
    const owner = ts.findAncestor(node, (it) => it.parent && ts.isSourceFile(it.parent));
    const heading = owner?.getText().split("\n")[0];
    super(`not portable: ${reason}: \`${node.getText().split("\n")[0]}\`, in \`${heading}\``);
  }
}

/** The top-level declarations of the sources by name. A later one takes the place of an earlier one. */
export function indexDeclarations(sources: readonly string[]): Map<string, Declaration> {
  const statements = sources.flatMap((text) => [
    ...ts.createSourceFile("engine.ts", text, ts.ScriptTarget.Latest, true).statements,
  ]);
  const declarations = statements.flatMap((it): readonly Declaration[] => {
    if (ts.isVariableStatement(it)) return it.declarationList.declarations;
    const isType = ts.isClassDeclaration(it) || ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it);
    return isType || ts.isFunctionDeclaration(it) ? [it] : [];
  });
  return new Map(declarations.map((it) => [nameOf(it), it]));
}

export function nameOf({ name }: { readonly name?: ts.Node | undefined }): string {
  return name?.getText() ?? "";
}

/** A function, a method, a getter, or a constant or property that is an arrow function. */
export function functionOf(node: ts.Node | undefined): ts.FunctionLikeDeclaration | null {
  if (!node) return null;
  if (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isGetAccessor(node)) return node;
  const value = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) ? node.initializer : undefined;
  return value && ts.isArrowFunction(value) ? value : null;
}

export function commentOf(node: ts.Node): string | null {
  return ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment) ?? null;
}

export function baseNamesOf({ heritageClauses }: ts.ClassDeclaration | ts.InterfaceDeclaration): string[] {
  const clause = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause?.types.map(({ expression }) => expression.getText()) ?? [];
}
