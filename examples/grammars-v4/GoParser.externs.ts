// For golang. The parser takes the first reading that fits, so these only rule out those that Go does not mean.
import type { ParserView } from "./GoParser.js";

const textAt = (parser: ParserView, distance: number): string => parser.peek(distance)?.text ?? "";

/** A semicolon may be left out before a closing bracket, and at the end of the file. */
export const closingBracket = (parser: ParserView): boolean => [")", "}", ""].includes(textAt(parser, 0));

/** An arrow goes with the leftmost `chan` that it can. */
export const isNotReceive = (parser: ParserView): boolean => textAt(parser, 1) !== "<-";

/** Without types, `T(x)` is a call and `T.m` a selector, as they are in Go's own syntax trees. */
export const isOperand = (): boolean => true;

/** `*T(x)` and `<-chan T(x)` apply an operator to a conversion, and `*p.x` to a selector. */
const startsWithoutOperator = (parser: ParserView): boolean => !["*", "<-"].includes(textAt(parser, 0));

export { startsWithoutOperator as isConversion, startsWithoutOperator as isMethodExpr };

/** Asked after the parenthesis. Only two built-in functions take a type. */
export const isTypeArgument = (parser: ParserView): boolean =>
  ["make", "new"].includes(textAt(parser, -2)) && textAt(parser, -3) !== ".";

/** Even for those, since a program may declare its own. */
export const isExpressionArgument = (): boolean => true;
