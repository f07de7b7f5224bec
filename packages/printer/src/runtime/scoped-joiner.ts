import { lastOf } from "@tbnf/runtime";
import type { ScopeKind } from "./exprs.ts";
import { Joiner, OPERAND_ROLE } from "./joiner.ts";
import { CharSpacer, type Spacer } from "./spacer.ts";

/** How a text is put together. */
export interface JoinerStyle {
  readonly keepsChunks: boolean;
  /** Puts a space in every gap. */
  readonly isSpaced: boolean;
  /** What each block adds to the indentation. */
  readonly unit?: string | undefined;
  /** For a part of a longer text, the indentation around it. Its first line gets none. */
  readonly within?: string | undefined;
}

export const DEFAULT_INDENT = "  ";

interface Margin {
  indent: string;
  /** If not, lines may start in any column, and the indentation is only for the reader. */
  readonly binds: boolean;
}

interface OpenScope {
  readonly kind: ScopeKind;
  readonly subject: number;
  /** The chunk at which it starts. */
  readonly start: number;
  readonly margin: Margin;
  readonly spacer: CharSpacer;
  readonly texts: Map<number, string>;
}

export function createJoiner(spacer: Spacer, style: JoinerStyle): Joiner {
  return spacer instanceof CharSpacer && spacer.hasScopes
    ? new ScopedJoiner(spacer, style)
    : new Joiner(spacer, style.keepsChunks, style.isSpaced);
}

/** Follows a grammar's scopes: it breaks and indents lines, changes the whitespace, and repeats remembered texts. */
class ScopedJoiner extends Joiner {
  private readonly style: JoinerStyle;
  private readonly outer: OpenScope[] = [];
  private scope: OpenScope;
  /** Why the next piece should start a line, and the margin that it is placed by. */
  private due: { readonly reason: "indented" | "aligned"; readonly margin: Margin } | "block-ended" | null = null;
  /** The whitespace of a gap that was left before the whitespace changed. */
  private gapSpacer: CharSpacer | null = null;

  constructor(spacer: CharSpacer, style: JoinerStyle) {
    super(spacer, true, style.isSpaced);
    this.style = style;
    const margin = { indent: style.within ?? "", binds: style.within !== undefined };
    this.scope = { kind: "memory", subject: -1, start: 0, margin, spacer, texts: new Map() };
  }

  override indentation(): string {
    return this.scope.margin.indent;
  }

  override open(kind: ScopeKind, subject: number): void {
    let { margin, spacer, texts } = this.scope;
    if (kind === "indented") margin = { indent: margin.indent + this.stepOfBlock(), binds: true };
    if (kind === "indented" || kind === "aligned") this.due = { reason: kind, margin };
    if (kind === "free") margin = { indent: margin.indent, binds: false };
    if (kind === "memory") texts = new Map();
    if (kind === "skipping") {
      if (this.hasGap && spacer.skips(" ")) this.gapSpacer ??= spacer;
      spacer = spacer.skipping(subject);
    }
    this.outer.push(this.scope);
    this.scope = { kind, subject, start: this.chunks?.length ?? 0, margin, spacer, texts };
  }

  override close(): void {
    const { kind, subject, start, texts } = this.scope;
    if (kind === "remember") texts.set(subject, this.slice(start, this.chunks?.length ?? 0));
    if (kind === "indented") this.due ??= "block-ended";
    this.scope = this.outer.pop() ?? this.scope;
  }

  override putSame(subject: number): void {
    this.put(this.scope.texts.get(subject) ?? "", OPERAND_ROLE);
  }

  protected override separatorBefore(piece: string, role: number): string {
    const { due, gapSpacer, scope } = this;
    this.due = this.gapSpacer = null;
    this.spacer = gapSpacer ?? scope.spacer;
    const usual = super.separatorBefore(piece, role);
    if (this.chunks?.length === 0 && this.style.within !== undefined) return usual;
    const blanks = this.blankLine();
    const indent = this.indentFor(piece, due, blanks !== null || usual.endsWith("\n"));
    if (indent === null) return usual;
    const separator = blanks !== null && indent.startsWith(blanks) ? indent.slice(blanks.length) : `\n${indent}`;
    if (separator === "" || (this.hasGap && (scope.spacer.skips(separator) || gapSpacer?.skips(separator)))) {
      return separator;
    }
    // Where no line can be broken, a block starts on this one.
    if (due && due !== "block-ended" && due.reason === "indented") due.margin.indent = this.columnAfter(usual);
    return usual;
  }

  /** The indentation of the line that the piece starts, or null to leave it where it is. */
  private indentFor(piece: string, due: ScopedJoiner["due"], startsLine: boolean): string | null {
    const { indent, binds } = this.scope.margin;
    if (due && due !== "block-ended") return due.margin.indent;
    // Left of the block, so that its last line cannot go on with the piece. No line goes on with a closing bracket.
    if (due && !(binds && !startsLine && /^[)\]}]$/.test(piece))) return binds ? `${indent} ` : indent;
    return startsLine && binds ? indent + (this.style.unit ?? DEFAULT_INDENT) : null;
  }

  private stepOfBlock(): string {
    const { unit = DEFAULT_INDENT, isSpaced } = this.style;
    if (this.chunks?.length === 0 && !this.scope.margin.binds && !isSpaced) return "";
    // In the column of the block before it, its first line would be one of that block.
    return this.due === "block-ended" ? " " : unit;
  }

  /** The last line, if it has nothing but spaces and tabs. */
  private blankLine(): string | null {
    const chunks = this.chunks ?? [];
    let blanks = "";
    for (let index = chunks.length - 1; index >= 0; index--) {
      const chunk = chunks[index] ?? "";
      for (let at = chunk.length - 1; at >= 0; at--) {
        const char = chunk.charAt(at);
        if (char !== " " && char !== "\t") return char === "\n" || char === "\r" ? blanks : null;
        blanks = char + blanks;
      }
    }
    return blanks;
  }

  /** The indentation that reaches to where the text would end after the separator. */
  private columnAfter(separator: string): string {
    const chunks = this.chunks ?? [];
    let line = separator;
    for (let at = chunks.length - 1, chunk = separator; at >= 0 && !/[\r\n]/.test(chunk); at--) {
      chunk = chunks[at] ?? "";
      line = chunk + line;
    }
    return (lastOf(line.split(/[\r\n]/)) ?? "").replace(/[^\t]/gu, " ");
  }
}
