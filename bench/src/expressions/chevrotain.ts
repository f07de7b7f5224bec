import { createToken, EmbeddedActionsParser, Lexer, type ParserMethod } from "chevrotain";
import { chevrotainParse } from "../peers/chevrotain.ts";
import type { Parse } from "../suite.ts";
import { type Expr, LEVELS, type Program } from "./tree.ts";

const CATEGORIES = LEVELS.map(({ tag }) => createToken({ name: tag, pattern: Lexer.NA }));
const OPERATORS = LEVELS.flatMap(({ tag, operators }, level) =>
  operators.map((pattern, index) => ({
    pattern,
    token: createToken({ name: tag + index, pattern, categories: CATEGORIES.slice(level, level + 1) }),
  })),
).sort((a, b) => b.pattern.length - a.pattern.length);
const T = {
  space: createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED }),
  number: createToken({ name: "Number", pattern: /\d+/ }),
  name: createToken({ name: "Name", pattern: /[a-z_\u03b1-\u03c9]+/ }),
  open: createToken({ name: "Open", pattern: "(" }),
  close: createToken({ name: "Close", pattern: ")" }),
  semicolon: createToken({ name: "Semicolon", pattern: ";" }),
};
const MINUS = OPERATORS.find(({ pattern }) => pattern === "-")?.token ?? T.space;
const TOKENS = [...Object.values(T), ...OPERATORS.map(({ token }) => token), ...CATEGORIES];

class ExpressionParser extends EmbeddedActionsParser {
  readonly #atoms: { ALT: () => Expr }[] = [
    { ALT: () => ({ $type: "Number", value: this.CONSUME(T.number).image }) },
    { ALT: () => ({ $type: "Name", value: this.CONSUME(T.name).image }) },
    { ALT: () => this.CONSUME(MINUS) && { $type: "Negation", operand: this.SUBRULE(this.atom) } },
    {
      ALT: () => {
        this.CONSUME(T.open);
        const inner = this.SUBRULE(this.expression);
        this.CONSUME(T.close);
        return inner;
      },
    },
  ];

  readonly atom: ParserMethod<[], Expr> = this.RULE("atom", (): Expr => this.OR(this.#atoms));

  readonly expression: ParserMethod<[], Expr> = CATEGORIES.reduceRight(
    (tighter, category) =>
      this.RULE(`level${category.name}`, (): Expr => {
        let left = this.SUBRULE(tighter);
        this.MANY(() => {
          const op = this.CONSUME(category).image;
          left = { $type: category.name, left, op, right: this.SUBRULE2(tighter) };
        });
        return left;
      }),
    this.atom,
  );

  readonly program = this.RULE("program", (): Program => {
    const statements: Expr[] = [];
    this.MANY(() => {
      statements.push(this.SUBRULE(this.expression));
      this.CONSUME(T.semicolon);
    });
    return { $type: "Program", statements };
  });

  constructor() {
    super(TOKENS);
    this.performSelfAnalysis();
  }
}

export function expressionsByChevrotain(): Parse {
  const parser = new ExpressionParser();
  return chevrotainParse(TOKENS, parser, () => parser.program());
}
