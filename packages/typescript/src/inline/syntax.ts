import { type Code, findAll, type Grammar, memoize, type Reporter, type Span } from "@tbnf/core";
import { ts } from "ts-morph";
import { declaredBy, freeNamesIn, type Meaning, type Mention, TYPE, VALUE } from "../module/scopes.ts";

type Role = "prelude" | "expression" | "type";

/** What goes around the code to make it a file. The line break ends any comment. */
const FRAMES: Record<Role, readonly [before: string, after: string]> = {
  prelude: ["", ""],
  expression: ["(", "\n);"],
  type: ["type $ = ", "\n;"],
};

/** The TypeScript of a grammar, parsed. */
export interface InlineSyntax {
  readonly files: ReadonlyMap<Code, { readonly role: Role; readonly file: ts.SourceFile }>;
  /** What the preludes add to the module. */
  readonly declared: ReadonlyMap<string, Meaning>;
  /** The values that the code reads from around it. Their offsets are within the code. */
  readsOf(code: Code): readonly Mention[];
}

export const inlineSyntaxOf: (grammar: Grammar) => InlineSyntax = memoize(({ rules, preludes = [] }) => {
  const expressions = [...findAll("action", rules).map(({ term }) => term), ...findAll("test", rules)];
  const codesOf = (holders: readonly (object | null)[], role: Role): [Code, Role][] =>
    holders.flatMap((it) => (holdsCode(it) ? [[it.code, role]] : []));
  const all = [
    ...preludes.map((code): [Code, Role] => [code, "prelude"]),
    ...codesOf(expressions, "expression"),
    ...codesOf(
      rules.map(({ declaredType }) => declaredType),
      "type",
    ),
  ];
  const files = new Map(
    all.map(([code, role]) => {
      const text = FRAMES[role].join(code.text);
      return [code, { role, file: ts.createSourceFile("inline.ts", text, ts.ScriptTarget.Latest, true) }];
    }),
  );
  const statementsOf = (code: Code): readonly ts.Statement[] => files.get(code)?.file.statements ?? [];
  const declared = new Map<string, Meaning>();
  for (const [name, meaning] of preludes.flatMap(statementsOf).flatMap(namesDeclaredBy))
    declared.set(name, (declared.get(name) ?? 0) | meaning);
  const readsOf = memoize((code: Code) => {
    const [frame] = FRAMES[files.get(code)?.role ?? "prelude"];
    const mentions = statementsOf(code).flatMap(freeNamesIn);
    return mentions.flatMap((it) => (it.meaning & VALUE ? { ...it, end: it.end - frame.length } : []));
  });
  return { files, declared, readsOf };
});

function holdsCode(holder: object | null): holder is { code: Code } {
  return holder !== null && "code" in holder;
}

function namesDeclaredBy(statement: ts.Statement): [string, Meaning][] {
  const isNamespace = ts.isEnumDeclaration(statement) || ts.isModuleDeclaration(statement);
  return isNamespace ? [[statement.name.text, VALUE | TYPE]] : declaredBy(statement);
}

/** The place in the grammar of a range within the code. One that starts or ends outside is moved to its edge. */
export function spanWithin({ span }: Code, start: number, length: number): Span {
  const clamped = (offset: number): number => Math.min(Math.max(span.start + offset, span.start), span.end);
  return { file: span.file, start: clamped(start), end: clamped(start + length) };
}

/** Code that does not parse on its own would spill into the module around it. */
export function checkInlineSyntax(grammar: Grammar, report: Reporter): void {
  const { files, declared } = inlineSyntaxOf(grammar);
  for (const { name, nameSpan } of grammar.rules.filter(({ exported }) => exported)) {
    if ((declared.get(name) ?? 0) & VALUE)
      report.error(
        "typescript",
        nameSpan,
        `the parser ${name} has the name of a value in the grammar's TypeScript`,
        "rename one",
      );
  }
  for (const [code, { role, file }] of files) {
    const [first] = ts.transpileModule(file.text, { reportDiagnostics: true }).diagnostics ?? [];
    const [statement, second] = file.statements;
    const isWhole =
      statement && (!ts.isExpressionStatement(statement) || ts.isParenthesizedExpression(statement.expression));
    const hint =
      role === "expression"
        ? "this is one expression; put statements in a function of a %{ … %}; at the top level"
        : "the code ends at the first %}, even within a string";
    if (first) {
      const span = spanWithin(code, (first.start ?? 0) - FRAMES[role][0].length, first.length ?? 0);
      report.error("typescript", span, ts.flattenDiagnosticMessageText(first.messageText, " "), hint);
    } else if (role !== "prelude" && (second || !isWhole)) {
      report.error("typescript", code.span, `this is not one ${role}`, hint);
    }
  }
}
