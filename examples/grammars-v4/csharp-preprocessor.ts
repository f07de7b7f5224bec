/** An `#if` with its `#elif`s and `#else`. */
interface Conditional {
  /** Whether the code of the present branch is read. */
  isActive: boolean;
  /** Whether no later branch can be: one has been, or the whole of it is in code that is left out. */
  isSettled: boolean;
}

/** Follows C#'s directives, to know which code is left out. */
export class Preprocessor {
  private readonly symbols: Set<string>;
  private readonly open: Conditional[] = [];

  constructor(symbols: readonly string[]) {
    this.symbols = new Set(symbols);
  }

  get isActive(): boolean {
    return this.open[this.open.length - 1]?.isActive ?? true;
  }

  /** Takes the words of a directive, without the `#`. False if it is malformed or out of place. */
  follow([name, ...words]: readonly string[]): boolean {
    const [symbol = ""] = words;
    if (name === "define" && this.isActive) this.symbols.add(symbol);
    if (name === "undef" && this.isActive) this.symbols.delete(symbol);
    if (name === "endif") return this.open.pop() !== undefined;
    if (name === "if") this.open.push({ isActive: false, isSettled: !this.isActive });
    else if (name !== "elif" && name !== "else") return true;
    const conditional = this.open[this.open.length - 1];
    const holds = name === "else" || evaluate(words, this.symbols);
    if (!conditional || holds === null) return false;
    conditional.isActive = holds && !conditional.isSettled;
    conditional.isSettled ||= holds;
    return true;
  }
}

/** The operators of each level, loosest first. */
const LEVELS: readonly ReadonlyMap<string, (a: boolean, b: boolean) => boolean>[] = [
  new Map([["||", (a, b) => a || b]]),
  new Map([["&&", (a, b) => a && b]]),
  new Map([
    ["==", (a, b) => a === b],
    ["!=", (a, b) => a !== b],
  ]),
];

/** Null if the words are no condition. */
function evaluate(words: readonly string[], symbols: ReadonlySet<string>): boolean | null {
  let at = 0;
  let isSound = true;

  function atLevel(level: number): boolean {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let value = atLevel(level + 1);
    for (let apply = operators.get(words[at] ?? ""); apply; apply = operators.get(words[at] ?? "")) {
      at++;
      value = apply(value, atLevel(level + 1));
    }
    return value;
  }

  function operand(): boolean {
    const word = words[at++] ?? "";
    if (word === "!") return !operand();
    const value = word === "(" ? atLevel(0) : word === "true" || symbols.has(word);
    isSound &&= word === "(" ? words[at++] === ")" : /^[\p{L}_]/u.test(word);
    return value;
  }

  const value = atLevel(0);
  return isSound && at === words.length ? value : null;
}
