import { ParseError } from "@tbnf/runtime";
import { queryRegexOf } from "./query-regex.ts";

export interface Pattern {
  readonly shape: PatternShape;
  readonly field: string | null;
  readonly quantifier: "" | "?" | "*" | "+";
  readonly captures: readonly string[];
  /** No named node may stand between it and the pattern before. */
  readonly isAnchored: boolean;
}

export type PatternShape =
  | {
      readonly is: "node";
      /** A kind, or `_` for any named node, or null for any node. */
      readonly name: string | null;
      /** The union that it must be a member of, as in `(Expr/Name)`. */
      readonly supertype: string | null;
      readonly isMissing: boolean;
      readonly children: readonly Pattern[];
      readonly isAnchoredAtEnd: boolean;
      readonly absentFields: readonly string[];
    }
  | { readonly is: "either"; readonly patterns: readonly Pattern[] }
  | { readonly is: "siblings"; readonly patterns: readonly Pattern[] };

/** Tells whether the texts of a match's captures satisfy a predicate. */
export type Predicate = (textsOf: (capture: string) => string[]) => boolean;

/** What a pattern tells the program that runs it. Each is there only if the pattern has it; a lone key has null. */
export interface QueryProperties {
  /** From `(#set! key value)`. */
  setProperties?: Readonly<Record<string, string | null>>;
  /** From `(#is? key value)`, which is for the program to test. */
  assertedProperties?: Readonly<Record<string, string | null>>;
  /** From `(#is-not? key value)`, likewise. */
  refutedProperties?: Readonly<Record<string, string | null>>;
}

export interface QueryRule {
  readonly pattern: Pattern;
  readonly predicates: readonly Predicate[];
  readonly properties: QueryProperties;
}

const QUERY_TOKEN = /(?:\s|;.*)*("(?:[^"\\]|\\[\s\S])*"|[@#]?[\p{ID_Continue}$][\p{ID_Continue}$-]*|[\s\S]|$)/uy;
const QUERY_ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };
const PREDICATE_NAME = /^#(any-)?(not-)?(eq|match)\?$|^#(not-)?any-of\?$/;
const PROPERTY_KINDS: ReadonlyMap<string, keyof QueryProperties> = new Map([
  ["#set!", "setProperties"],
  ["#is?", "assertedProperties"],
  ["#is-not?", "refutedProperties"],
]);
const BARE_ARGUMENT = /[\p{ID_Continue}$-][\p{ID_Continue}$.?!-]*/uy;
const DEEPEST_PATTERN = 200;

/** Reads tree-sitter's pattern language. Throws a ParseError, also for names that the grammar does not have. */
export class QueryReader {
  private readonly source: string;
  private readonly kinds: readonly string[];
  private readonly fields: readonly string[];
  private token = "";
  private start = 0;
  private depth = 0;
  private predicates: Predicate[] = [];
  private properties: QueryProperties = {};
  private captured = new Set<string>();
  private used: { name: string; start: number }[] = [];

  constructor(source: string, kinds: readonly string[], fields: readonly string[]) {
    this.source = source;
    this.kinds = kinds;
    this.fields = fields;
    this.advance();
  }

  read(): QueryRule[] {
    const rules: QueryRule[] = [];
    while (this.token !== "") {
      [this.predicates, this.properties, this.captured, this.used] = [[], {}, new Set(), []];
      const pattern = this.readPattern(false);
      while (this.isAtPredicate()) this.readPredicate();
      const unknown = this.used.find(({ name }) => !this.captured.has(name));
      if (unknown) this.fail("a capture of this pattern", unknown.start, `@${unknown.name}`);
      rules.push({ pattern, predicates: this.predicates, properties: this.properties });
    }
    return rules;
  }

  private readPattern(isAnchored: boolean): Pattern {
    if (++this.depth > DEEPEST_PATTERN) {
      const reason = `the input is nested too deeply: a pattern may have ${DEEPEST_PATTERN} levels`;
      throw new ParseError(this.source, { code: "too-deep", offset: this.start, expected: [], reason });
    }
    const field = this.token !== "_" && isName(this.token) ? this.readField() : null;
    if (field !== null) this.expect(":");
    const shape = this.readShape();
    let quantifier: Pattern["quantifier"] = "";
    const captures: string[] = [];
    for (let { token } = this; ; { token } = this) {
      if (quantifier === "" && (token === "?" || token === "*" || token === "+")) quantifier = token;
      else if (/^@./.test(token)) captures.push(token.slice(1));
      else break;
      this.advance();
    }
    for (const name of captures) this.captured.add(name);
    this.depth--;
    return handedDown({ shape, field, quantifier, captures, isAnchored });
  }

  private readShape(): PatternShape {
    const leaf = {
      is: "node",
      supertype: null,
      isMissing: false,
      children: [],
      isAnchoredAtEnd: false,
      absentFields: [],
    } as const;
    if (this.accept("_")) return { ...leaf, name: null };
    if (isString(this.token)) return { ...leaf, name: this.readKind() };
    if (this.accept("[")) {
      const patterns = [this.readPattern(false)];
      while (!this.accept("]")) {
        if (this.isAtPredicate()) this.readPredicate();
        else patterns.push(this.readPattern(false));
      }
      return { is: "either", patterns };
    }
    if (!this.accept("(")) this.fail("a pattern");
    if (this.token === "MISSING" && !this.kinds.includes(this.token)) {
      this.advance();
      const name = this.accept(")") ? null : this.readKind();
      if (name !== null) this.expect(")");
      return { ...leaf, name, isMissing: true };
    }
    if (isName(this.token) && this.peek() !== ":") {
      const outer = this.accept("_") ? "_" : this.readKind();
      const names = outer !== "_" && this.accept("/") ? { supertype: outer, name: this.readKind() } : { name: outer };
      return { ...leaf, ...names, ...this.readChildren() };
    }
    const first = this.readPattern(false);
    return { is: "siblings", patterns: [first, ...this.readChildren().children] };
  }

  private readChildren(): { children: Pattern[]; isAnchoredAtEnd: boolean; absentFields: string[] } {
    const children: Pattern[] = [];
    const absentFields: string[] = [];
    let isAnchored = false;
    while (!this.accept(")")) {
      if (this.token === "") this.fail('")"');
      else if (this.accept(".")) isAnchored = true;
      else if (this.accept("!")) absentFields.push(this.readField());
      else if (this.isAtPredicate()) this.readPredicate();
      else {
        children.push(this.readPattern(isAnchored));
        isAnchored = false;
      }
    }
    return { children, isAnchoredAtEnd: isAnchored, absentFields };
  }

  private readKind(): string {
    const kind = isString(this.token) ? JSON.stringify(unquote(this.token)) : this.token;
    if (kind !== "ERROR" && kind !== "$text" && !this.kinds.includes(kind)) {
      this.fail(
        `${isString(this.token) ? "a literal of" : "a kind of node in"} this grammar${suggest(kind, this.kinds)}`,
      );
    }
    this.advance();
    return kind;
  }

  private readField(): string {
    const field = this.token;
    if (!this.fields.includes(field))
      this.fail(
        this.peek() === ":" || !this.kinds.includes(field)
          ? `a field of this grammar${suggest(field, this.fields)}`
          : `a pattern, such as (${field})`,
      );
    this.advance();
    return field;
  }

  private isAtPredicate(): boolean {
    return this.token === "(" && this.peek().startsWith("#");
  }

  private readPredicate(): void {
    this.advance();
    const kind = PROPERTY_KINDS.get(this.token);
    if (kind) this.readProperty(kind);
    else if (this.token.endsWith("!")) this.skipDirective();
    else this.readTest();
    this.expect(")");
  }

  private readProperty(kind: keyof QueryProperties): void {
    this.advance();
    if (this.token.startsWith("@")) this.readCapture();
    const key = this.readText();
    const value = this.token === ")" ? null : this.readArgument();
    // All the matches of a pattern share it.
    this.properties[kind] = Object.freeze({ ...this.properties[kind], [key]: value });
  }

  /** A directive is for some other program, and never changes what matches. */
  private skipDirective(): void {
    this.advance();
    while (this.token !== ")") this.readArgument();
  }

  private readArgument(): string {
    return this.token.startsWith("@") ? `@${this.readCapture()}` : this.readText();
  }

  private readTest(): void {
    const name = PREDICATE_NAME.exec(this.token);
    if (!name) this.fail("#eq?, #match?, #any-of? or #is?, perhaps with not-, or a directive such as #set!");
    const [, any, not = name[4], test = "any-of"] = name;
    this.advance();
    const capture = this.readCapture();
    let holds: (text: string, textsOf: (capture: string) => string[]) => boolean;
    if (test === "match") {
      const expression = this.readExpression();
      holds = (text) => expression.test(text);
    } else if (test === "eq" && this.token.startsWith("@")) {
      const other = this.readCapture();
      holds = (text, textsOf) => textsOf(other).every((it) => it === text);
    } else {
      const texts = [this.readText()];
      while (test === "any-of" && this.token !== ")") texts.push(this.readText());
      holds = (text) => texts.includes(text);
    }
    this.predicates.push((textsOf) =>
      textsOf(capture)[any ? "some" : "every"]((text) => holds(text, textsOf) !== Boolean(not)),
    );
  }

  private readCapture(): string {
    if (!/^@./.test(this.token)) this.fail("a capture");
    const name = this.token.slice(1);
    this.used.push({ name, start: this.start });
    this.advance();
    return name;
  }

  private readText(): string {
    BARE_ARGUMENT.lastIndex = this.start;
    if (!isString(this.token)) this.token = BARE_ARGUMENT.exec(this.source)?.[0] ?? this.fail("a string");
    const { token } = this;
    this.advance();
    return isString(token) ? unquote(token) : token;
  }

  private readExpression(): RegExp {
    const { start, token } = this;
    return queryRegexOf(this.readText()) ?? this.fail("a regular expression", start, token);
  }

  private accept(token: string): boolean {
    const isThere = this.token === token;
    if (isThere) this.advance();
    return isThere;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(JSON.stringify(token));
  }

  private peek(): string {
    const { start, token } = this;
    this.advance();
    const next = this.token;
    [this.start, this.token] = [start, token];
    return next;
  }

  private advance(): void {
    QUERY_TOKEN.lastIndex = this.start + this.token.length;
    this.token = QUERY_TOKEN.exec(this.source)?.[1] ?? "";
    this.start = QUERY_TOKEN.lastIndex - this.token.length;
    // Only the names of captures have dots, and only those of predicates end in a sign.
    const rest = this.token.startsWith("@") ? /^[\p{ID_Continue}.-]*/u : this.token.startsWith("#") ? /^[?!]?/ : null;
    this.token += rest?.exec(this.source.slice(QUERY_TOKEN.lastIndex, QUERY_TOKEN.lastIndex + 200))?.[0] ?? "";
  }

  private fail(expected: string, offset = this.start, found = this.token): never {
    throw new ParseError(this.source, { code: "syntax", offset, expected: [expected], found: found || null });
  }
}

/** The field and captures of brackets belong to each arm, and so to every node of an arm that repeats. */
function handedDown(pattern: Pattern): Pattern {
  const { shape, field, captures } = pattern;
  const hasNothing = field === null && captures.length === 0;
  if (hasNothing || shape.is === "node" || (shape.is === "siblings" && shape.patterns.length > 1)) return pattern;
  const patterns = shape.patterns.map((arm) =>
    handedDown({ ...arm, field: arm.field ?? field, captures: [...captures, ...arm.captures] }),
  );
  return { ...pattern, shape: { ...shape, patterns }, captures: [] };
}

function isName(token: string): boolean {
  return /^[\p{ID_Continue}$]/u.test(token);
}

function isString(token: string): boolean {
  return token.length > 1 && token.startsWith('"');
}

/** An escape that means nothing here is kept, so that `\d` reaches a regular expression. */
function unquote(token: string): string {
  return token
    .slice(1, -1)
    .replace(/\\([\s\S])/g, (whole, char: string) =>
      char === '"' || char === "\\" ? char : (QUERY_ESCAPES[char] ?? whole),
    );
}

function suggest(name: string, names: readonly string[]): string {
  const lettersOf = (text: string): string[] => [...text.toLowerCase()];
  const sharedWith = (other: string): number => {
    const rest = lettersOf(other);
    const shared = lettersOf(name).filter((letter) => rest.includes(letter) && rest.splice(rest.indexOf(letter), 1));
    return shared.length / Math.max(name.length, other.length);
  };
  const [nearest] = names.filter((other) => sharedWith(other) >= 0.75).sort((a, b) => sharedWith(b) - sharedWith(a));
  return nearest === undefined ? "" : ` (such as ${nearest})`;
}
