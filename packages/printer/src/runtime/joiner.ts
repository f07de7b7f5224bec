import type { Fixity, ScopeKind } from "./exprs.ts";
import type { RuntimeRule } from "./grammar.ts";
import type { Spacer } from "./spacer.ts";

// A piece's role says how a person would space it.
const HUGS_LAST = 1;
const HUGS_NEXT = 2;
/** Hugs an operand that it continues, as the bracket of a call does. */
const CONTINUES = 4;
const ENDS_OPERAND = 8;
/** Hugs what follows, unless it stands between two operands. */
const MAY_BE_PREFIX = 16;
const OPENS_BRACE = 32;
const CLOSES_BRACE = 64;
/** Hugs any word that it continues, as a dot does. */
const JOINS = 128;
/** That of a name, a number or a string. */
export const OPERAND_ROLE = 8;

const CODES_IN_BLOCK = 2048;

/** The role of a keyword or mark. */
export function roleOfLiteral(text: string, fixity: Fixity): number {
  if (fixity === "spaced") return 0;
  if (fixity === "postfix") return HUGS_LAST | ENDS_OPERAND;
  if (fixity === "operand") return ENDS_OPERAND;
  if (fixity === "bracket") return /^<|\{$/.test(text) ? HUGS_LAST | HUGS_NEXT : HUGS_LAST | ENDS_OPERAND;
  if (/^[,;:]$/.test(text)) return HUGS_LAST;
  if (/^[([]$/.test(text)) return CONTINUES | HUGS_NEXT;
  if (/^[)\]]$/.test(text)) return HUGS_LAST | ENDS_OPERAND;
  if (text === "{" || text === "}") return text === "{" ? OPENS_BRACE : CLOSES_BRACE;
  if (/^(\??\.|::)$/.test(text)) return JOINS | HUGS_NEXT;
  if (/^\s+$/.test(text)) return HUGS_LAST | HUGS_NEXT;
  if (/^["'`]$/.test(text)) return ENDS_OPERAND;
  if (/^\W+[([]$|^<\/$/.test(text)) return HUGS_NEXT;
  return fixity === "prefix" && /^(?:[-+!~*&#@$^%\\]|\+\+|--|\*\*|\.\.\.)$/.test(text) ? MAY_BE_PREFIX : 0;
}

/** Puts pieces of text together, with spaces where the grammar allows them and they help or are needed. */
export class Joiner {
  /** Whether the parser would skip whitespace here. */
  hasGap = false;
  /** Whether the grammar spells out optional whitespace here. It gets a space only between pieces that would merge. */
  allowsSpace = false;
  /** Whether an operand starts here. */
  startsOperand = false;
  /** The `tail` of the rule that is being written without gaps, if one is. */
  tail: string | null = null;
  /** Takes the place of `tail` for one piece: that of a rule within it which would swallow a space. */
  innerTail: string | null = null;
  /** A separator and a piece in turn, if the joiner keeps them apart. */
  readonly chunks: string[] | null;
  private readonly blocks: string[] = [];
  /** The text's latest characters. Joining many short strings costs more than copying them one character at a time. */
  private readonly codes: number[] = [];
  private codeCount = 0;
  private isTight = false;
  /** False after a piece of a rule that skips: a `tail` that is set before the next gap is not the outermost rule's. */
  private keepsTail = true;
  private last = "";
  private lastRole = 0;
  private lastTail = "";
  protected spacer: Spacer;
  private readonly isSpaced: boolean;

  /** With `isSpaced` it puts a space in every gap. */
  constructor(spacer: Spacer, keepsChunks: boolean, isSpaced: boolean) {
    this.spacer = spacer;
    this.chunks = keepsChunks ? [] : null;
    this.isSpaced = isSpaced;
  }

  /** Before a part of a rule that skips whitespace. */
  gap(): void {
    this.hasGap = true;
    this.tail = this.innerTail = null;
  }

  enter(rule: RuntimeRule): void {
    if (rule.isOperand) this.startsOperand = true;
    if (rule.isEmbedded) this.embed();
    if (rule.skips) return;
    this.tail ??= rule.tail;
    if (rule.tail.includes(" ")) this.innerTail = rule.tail;
  }

  /** Unless there is a gap already, the next one gets a space only between words. */
  embed(): void {
    if (!this.hasGap) this.isTight = true;
  }

  putToken(piece: string, role: number, kind: string): void {
    const modeSwitch = this.spacer.modeSwitch(piece, kind);
    if (modeSwitch !== "") {
      this.put(modeSwitch, HUGS_NEXT | (/^\s/.test(modeSwitch) ? HUGS_LAST : 0));
      this.gap();
    }
    this.put(piece, role);
  }

  put(piece: string, role: number): void {
    const { innerTail } = this;
    this.innerTail = null;
    if (piece === "") return;
    const separator = this.separatorBefore(piece, role);
    if (this.chunks) this.chunks.push(separator, piece);
    else {
      if (separator !== "") this.copy(separator);
      this.copy(piece);
    }
    this.spacer.advance(piece);
    this.last = piece;
    this.lastRole = (role & MAY_BE_PREFIX) !== 0 && !this.continuesOperand() ? HUGS_NEXT : role;
    this.lastTail = innerTail ?? this.tail ?? "";
    if (this.hasGap) this.keepsTail = this.tail !== null;
    if (!this.keepsTail) this.tail = null;
    this.hasGap = false;
    this.allowsSpace = false;
    this.isTight = false;
    this.startsOperand = false;
  }

  /** Scopes and remembered texts mean something only to a joiner for a grammar that has them. */
  open(_kind: ScopeKind, _subject: number): void {}

  close(): void {}

  putSame(_subject: number): void {}

  /** That of the innermost block. */
  indentation(): string {
    return "";
  }

  /** The text of some chunks, without the separator before them. */
  slice(start: number, end: number): string {
    return this.chunks?.slice(start + 1, end).join("") ?? "";
  }

  /** Puts a text in the place of all chunks from `start` on. */
  replace(start: number, text: string): void {
    const { chunks } = this;
    const [startsBlank, endsBlank] = [/^\s/.test(text), /\s/.test(text.slice(-1))];
    if (!chunks || start === chunks.length) this.put(text, OPERAND_ROLE | (startsBlank ? HUGS_LAST : 0));
    else chunks.splice(start, chunks.length, startsBlank ? "" : (chunks[start] ?? ""), text);
    if (endsBlank) this.last = "";
  }

  toString(): string {
    if (this.chunks) return this.chunks.join("");
    // Unlike `+`, joining gives one flat string, which is faster to parse.
    return [...this.blocks, String.fromCharCode(...this.codes.slice(0, this.codeCount))].join("");
  }

  protected separatorBefore(piece: string, role: number): string {
    const { last, lastRole } = this;
    if (last === "") return "";
    if (!this.hasGap) return this.allowsSpace && this.spacer.separator(last, "", piece, false) !== "" ? " " : "";
    if (this.isTight)
      return this.lastTail.includes(" ") ? "" : this.spacer.separator(last, this.lastTail, piece, false);
    const hugs =
      (lastRole & HUGS_NEXT) !== 0 ||
      (role & HUGS_LAST) !== 0 ||
      ((role & CONTINUES) !== 0 && this.continuesOperand()) ||
      (!this.startsOperand && (role & JOINS) !== 0) ||
      ((lastRole & OPENS_BRACE) !== 0 && (role & CLOSES_BRACE) !== 0);
    return this.spacer.separator(last, this.lastTail, piece, this.isSpaced || !hugs);
  }

  private continuesOperand(): boolean {
    return (this.lastRole & ENDS_OPERAND) !== 0 && !this.startsOperand;
  }

  private copy(piece: string): void {
    const { codes } = this;
    let count = this.codeCount;
    for (let at = 0; at < piece.length; at++) {
      codes[count++] = piece.charCodeAt(at);
      if (count < CODES_IN_BLOCK) continue;
      this.blocks.push(String.fromCharCode.apply(null, codes));
      count = 0;
    }
    this.codeCount = count;
  }
}
