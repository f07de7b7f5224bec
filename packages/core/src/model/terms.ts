import type { Span } from "./source.ts";

/** A type as the grammar writes it. Built-in types, declared types and type parameters are all `named`. */
export type TypeTerm = { readonly span: Span } & (
  | { readonly kind: "named"; readonly name: string; readonly args: readonly TypeTerm[] }
  | { readonly kind: "tuple"; readonly items: readonly TypeTerm[] }
  | { readonly kind: "function"; readonly parameters: readonly Parameter[]; readonly result: TypeTerm }
);

export interface Parameter {
  readonly name: string | null;
  readonly type: TypeTerm;
  readonly span: Span;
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
