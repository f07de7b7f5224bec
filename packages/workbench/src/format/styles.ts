import type { Document, TreeNode, Word } from "@tbnf/core";

/** Words, each given as `Owner symbol`, where the owner `*` stands for any. */
export class WordSet {
  readonly #keys: ReadonlySet<string>;

  /** Each entry is an owner followed by any number of symbols. */
  constructor(...entries: readonly string[]) {
    const lists = entries.map((entry) => entry.split(" "));
    this.#keys = new Set(lists.flatMap(([owner, ...symbols]) => symbols.map((symbol) => `${owner} ${symbol}`)));
  }

  has(word: Word | undefined): boolean {
    return word !== undefined && (this.#keys.has(`${word.owner} ${word.symbol}`) || this.#keys.has(`* ${word.symbol}`));
  }
}

/** All that differs between the layouts of the notations. */
export interface Style {
  /** Whether no space comes between the two. */
  joins(left: Word, right: Word): boolean;
  /** What stands between a rule's name and its arms. */
  readonly definers: WordSet;
  /** The brackets that open a block of lines when their contents do not fit on one. */
  readonly openers: WordSet;
  readonly closers: WordSet;
  /** What starts an arm's action or label. These line up. */
  readonly tails: WordSet;
  /** A rule of several lines has its name, and its `;`, on lines of their own. */
  readonly hangs: boolean;
}

const JOINED_LEFT = ["* , ) ]", "Path :: .", "Range .."];
const JOINED_RIGHT = ["* ( [ <", "Path :: .", "Range .."];
const TERMS_JOINED_LEFT = [
  "Steps ;",
  "Member .",
  "Apply (",
  "Parameter :",
  "NamedType < >",
  "TypeDeclaration < >",
  "VariableDeclaration >",
];

function joining(left: readonly string[], right: readonly string[]): Style["joins"] {
  const joinsLeft = new WordSet(...JOINED_LEFT, ...left);
  const joinsRight = new WordSet(...JOINED_RIGHT, ...right);
  const beforeEmptyArm = new WordSet("* |", "Rule = :", "Block :");
  return (before, after) => {
    if (beforeEmptyArm.has(before)) return false;
    const opensRecord = before.owner === "TypeDeclaration" && after.owner === "Parameters";
    return opensRecord || joinsRight.has(before) || joinsLeft.has(after);
  };
}

export const STYLES: Record<Document["notation"], Style> = {
  ebnf: {
    joins: joining(
      [
        ...TERMS_JOINED_LEFT,
        ...["Check", "Extern", "Name", "Recover", "Operators"].map((name) => `${name}Directive (`),
        ...["Operator", "Text", "Same", "Skip", "Layout"].map((owner) => `${owner} (`),
        ...["File ;", "Rule < >", "Call < >", "Field : *", "Repeat } +", "Count < .. >", "Labelled ^"],
      ],
      ["Member .", "Field : *", "Lookahead & !", "Test & !", "Include >", "Repeat {", "Count ..", "Labelled ^"],
    ),
    definers: new WordSet("Rule ="),
    openers: new WordSet("Group (", "Optional [", "Repeat {", "Operator (", "Text (", "Layout (", "Skip ,"),
    closers: new WordSet("Group )", "Optional ]", "Repeat }", "Operator )", "Text )", "Layout )", "Skip )"),
    tails: new WordSet("Arm =>", "Operator =>"),
    hangs: false,
  },
  tbnf: {
    joins: joining(
      [...TERMS_JOINED_LEFT, "Nonterminal (", "Reference (", "Terminal >", "Repeated * + ?"],
      ["Member .", "Negation !"],
    ),
    definers: new WordSet("Nonterminal :", "TokenRule ="),
    openers: new WordSet("PatternGroup ("),
    closers: new WordSet("PatternGroup )"),
    tails: new WordSet("Production {"),
    hangs: false,
  },
  antlr: {
    joins: joining(
      [
        ...["File", "Import", "Mode", "Options"].map((owner) => `${owner} ;`),
        ...["Rule", "RuleReference", "Handler"].map((owner) => `${owner} Arguments`),
        ...["Part ? * + = +=", "Embedded ?", "NamedAction ::", "Command (", "ElementOptions < >", "ElementOption ="],
      ],
      ["Part = +=", "Not ~", "NamedAction @ ::", "ElementOption ="],
    ),
    definers: new WordSet("Rule :"),
    openers: new WordSet("Block (", "Options {", "NameList {"),
    closers: new WordSet("Block )", "Options }", "NameList }"),
    tails: new WordSet("Alternative #"),
    hangs: true,
  },
};

/** The offsets, within rules, of the directives, clauses and names that start lines. */
export function lineStartsOf(document: Document): Set<number> {
  if (document.notation === "tbnf") return new Set();
  const nodes: readonly TreeNode[] =
    document.notation === "ebnf"
      ? document.root.items.flatMap((item) => (item.$type === "Rule" ? [...item.directives, item.name] : []))
      : document.root.items.flatMap((item) => (item.$type === "Rule" ? [...item.clauses, ...item.handlers] : []));
  return new Set(nodes.map(({ position }) => position.start));
}
