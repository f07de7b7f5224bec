import { ts } from "ts-morph";

export const VALUE = 1;
export const TYPE = 2;
/** `VALUE`, `TYPE` or both. */
export type Meaning = number;

/** An identifier that names a variable or a type, rather than a property or a label. */
export interface Mention {
  readonly name: string;
  readonly end: number;
  /** It is a key too, as in `{ name }`. */
  readonly isShorthand: boolean;
  readonly meaning: Meaning;
}

/** The names that a statement adds to the scope around it. */
export function declaredBy(node: ts.Node): [name: string, meaning: Meaning][] {
  if (ts.isVariableStatement(node)) return declaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(declaredBy);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
    return ts.isIdentifier(node.name) ? [[node.name.text, VALUE]] : [...node.name.elements].flatMap(declaredBy);
  }
  if (ts.isFunctionDeclaration(node) && node.name) return [[node.name.text, VALUE]];
  if (ts.isClassDeclaration(node) && node.name) return [[node.name.text, VALUE | TYPE]];
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isTypeParameterDeclaration(node)) {
    return [[node.name.text, TYPE]];
  }
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const bindings = clause?.namedBindings;
  const named = !bindings ? [] : ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements;
  return [clause?.name, ...named.map(({ name }) => name)].flatMap((name) => (name ? [[name.text, VALUE | TYPE]] : []));
}

function declarationsScopedTo(node: ts.Node): readonly ts.Node[] {
  if (ts.isBlock(node)) return node.statements;
  if (ts.isCaseBlock(node)) return node.clauses.flatMap((clause) => [...clause.statements]);
  if (ts.isFunctionLike(node)) return [...(node.typeParameters ?? []), ...node.parameters];
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    return node.typeParameters ?? [];
  if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node))
    return node.initializer ? [node.initializer] : [];
  if (ts.isCatchClause(node)) return node.variableDeclaration ? [node.variableDeclaration] : [];
  if (ts.isMappedTypeNode(node)) return [node.typeParameter];
  return ts.isConditionalTypeNode(node) ? inferredIn(node.extendsType, []) : [];
}

function inferredIn(node: ts.Node, found: ts.Node[]): ts.Node[] {
  if (ts.isInferTypeNode(node)) found.push(node.typeParameter);
  ts.forEachChild(node, (child) => void inferredIn(child, found));
  return found;
}

/** 0 for a property name or a label. */
function meaningOf(node: ts.Identifier): Meaning {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === node ? VALUE : 0;
  if (ts.isQualifiedName(parent)) return parent.left === node ? VALUE : 0;
  if (ts.isLabeledStatement(parent) || ts.isBreakOrContinueStatement(parent) || ts.isNamedTupleMember(parent)) return 0;
  if (ts.isShorthandPropertyAssignment(parent)) return VALUE;
  const isMember = ts.isObjectLiteralElement(parent) || ts.isClassElement(parent) || ts.isTypeElement(parent);
  if (isMember && parent.name === node) return 0;
  if ((ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) && parent.propertyName === node) return 0;
  if (ts.isExportSpecifier(parent)) return parent.propertyName && parent.name === node ? 0 : VALUE | TYPE;
  if (ts.isTypeReferenceNode(parent)) return node.text === "const" ? 0 : TYPE;
  if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    return ts.isClassLike(parent.parent.parent) && parent.parent.token === ts.SyntaxKind.ExtendsKeyword ? VALUE : TYPE;
  }
  return ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent) || ts.isTypeParameterDeclaration(parent)
    ? TYPE
    : VALUE;
}

/** The mentions of what is not declared within the statement, its own top-level name among them. */
export function freeNamesIn(statement: ts.Node): Mention[] {
  const mentions: Mention[] = [];
  const locals = new Map<string, number>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const meaning = meaningOf(node);
      if (meaning && !locals.get(meaning + node.text))
        mentions.push({
          name: node.text,
          end: node.end,
          isShorthand: ts.isShorthandPropertyAssignment(node.parent),
          meaning,
        });
      return;
    }
    const scoped = declarationsScopedTo(node);
    if (scoped.length === 0) return void ts.forEachChild(node, visit);
    const keys = scoped.flatMap(declaredBy).map(([name, meaning]) => meaning + name);
    for (const key of keys) locals.set(key, (locals.get(key) ?? 0) + 1);
    ts.forEachChild(node, visit);
    for (const key of keys) locals.set(key, (locals.get(key) ?? 0) - 1);
  };
  visit(statement);
  return mentions;
}
