import type { Span } from "./source.ts";

/** TypeScript in the grammar. The span is that of the text, between `%{` and `%}`. */
export interface Code {
  readonly text: string;
  readonly span: Span;
}

/** The names that the code may read. A name in a string or a comment counts too, which only costs an argument. */
export function namesIn({ text }: Code): Set<string> {
  const words = text.match(/(?<!(?<!\.)\.|[$\p{ID_Continue}])[$\p{ID_Continue}]+/gu) ?? [];
  // A field whose name is reserved has an underscore there.
  return new Set(words.flatMap((word) => [word, word.replace(/^_(?=\d)|_$/, "")]));
}

/** A type as the grammar writes it. Built-in types, declared types and type parameters are all `named`. */
export type TypeTerm = { readonly span: Span } & (
  | { readonly kind: "named"; readonly name: string; readonly args: readonly TypeTerm[] }
  | { readonly kind: "tuple"; readonly items: readonly TypeTerm[] }
  | { readonly kind: "code"; readonly code: Code }
  | { readonly kind: "function"; readonly parameters: readonly Parameter[]; readonly result: TypeTerm }
);

export interface Parameter {
  readonly name: string | null;
  readonly type: TypeTerm;
  readonly span: Span;
  /** It stands before its arrow without parentheses. */
  readonly isBare?: boolean;
}

/** An action's expression. `$1` is the variable of that name, and `a; b` is a `let` without a name. */
export type Term = { readonly span: Span } & (
  | { readonly kind: "int" | "float"; readonly value: number }
  | { readonly kind: "str"; readonly value: string }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "apply"; readonly callee: Term; readonly args: readonly Term[] }
  | { readonly kind: "tuple" | "list"; readonly items: readonly Term[] }
  | { readonly kind: "let"; readonly name: string | null; readonly value: Term; readonly body: Term }
  | { readonly kind: "lambda"; readonly parameters: readonly Parameter[]; readonly body: Term }
  | { readonly kind: "member"; readonly object: Term; readonly name: string }
  /** Only as a whole action. */
  | { readonly kind: "code"; readonly code: Code }
);

export type Declaration = {
  readonly name: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly doc: string | null;
} & (
  | { readonly kind: "variable"; readonly typeParameters: readonly string[]; readonly type: TypeTerm }
  | { readonly kind: "case"; readonly type: TypeTerm }
  | {
      readonly kind: "type";
      readonly isExtern: boolean;
      readonly typeParameters: readonly string[];
      /** Null unless it is a record. */
      readonly fields: readonly Parameter[] | null;
    }
);

/** The names that the term reads and does not bind itself. */
export function variablesOf(term: Term): Set<string> {
  const within = (terms: readonly Term[], bound: readonly (string | null)[] = []): string[] =>
    terms.flatMap((part) => [...variablesOf(part)]).filter((name) => !bound.includes(name));
  switch (term.kind) {
    case "int":
    case "float":
    case "str":
    case "bool":
      return new Set();
    case "variable":
      return new Set([term.name]);
    case "apply":
      return new Set(within([term.callee, ...term.args]));
    case "tuple":
    case "list":
      return new Set(within(term.items));
    case "let":
      return new Set([...within([term.value]), ...within([term.body], [term.name])]);
    case "lambda":
      return new Set(
        within(
          [term.body],
          term.parameters.map(({ name }) => name),
        ),
      );
    case "member":
      return variablesOf(term.object);
    case "code":
      return namesIn(term.code);
  }
}
