import { type Expr, type ExprOf, itemsOf, spell } from "@tbnf/core";
import { bare, hasOwnName, isEmpty, literalOfKind } from "../shared/expressions.ts";
import { spellCode } from "../shared/spelling.ts";
import {
  BRANCH_WIDTH,
  box,
  type Canvas,
  captioned,
  choice,
  columns,
  type Figure,
  loop,
  NOTHING,
  optional,
  sequence,
  widest,
} from "./figures.ts";
import { element } from "./markup.ts";

const ROOM = 860;
const MARGIN = 10;
const TERMINUS = 16;
const TALLEST_CHOICE = 14;
/** A field of one box, or of another field, needs no frame to show how far it goes. */
const UNFRAMED: readonly Expr["kind"][] = ["call", "token", "literal", "chars", "field"];

/** `call` and `token` give the address of a name's own diagram, if it has one. */
export interface Links {
  call(name: string): string | null;
  token(kind: string): string | null;
  /** The one text that a named token has, which says more than the name. */
  spelling(kind: string): string | null;
}

export interface Diagram {
  readonly width: number;
  readonly height: number;
  /** SVG elements, from the origin. */
  readonly markup: string;
}

export function drawRule(body: Expr, links: Links): Diagram {
  const figure = figureOf(bare(body, hasOwnName), links, ROOM);
  const canvas: Canvas = { tracks: [], shapes: [] };
  const [left, y] = [MARGIN + TERMINUS, MARGIN + figure.up];
  const right = left + figure.width;
  figure.draw(canvas, left, y);
  canvas.tracks.push(`M${MARGIN} ${y}H${left}M${right} ${y + figure.drop}h${TERMINUS}`);
  const markup = [
    element("path", { class: "track", d: canvas.tracks.join("") }),
    element("circle", { class: "terminus", cx: MARGIN, cy: y, r: 4 }),
    element("circle", { class: "terminus", cx: right + TERMINUS, cy: y + figure.drop, r: 4 }),
    ...canvas.shapes,
  ];
  return { width: right + TERMINUS + MARGIN, height: y + figure.down + MARGIN, markup: markup.join("\n") };
}

function figureOf(expr: Expr, links: Links, room: number): Figure {
  const inner = (part: Expr): Figure => figureOf(part, links, room - BRANCH_WIDTH);
  const lazily = (figure: Figure, greedy: boolean): Figure =>
    greedy ? figure : captioned("as few as possible", figure, false);
  switch (expr.kind) {
    case "literal":
      return expr.ignoreCase ? captioned("any case", literal(expr.text), false) : literal(expr.text);
    case "chars":
      return box(["char", "_", "."].includes(expr.label) ? "any character" : expr.label, "special");
    case "token":
      return tokens(expr, links, room);
    case "end":
      return box("end of input", "special");
    case "call": {
      const args = expr.args.map((arg) => spell(bare(arg))).join(", ");
      return box(args ? `${expr.rule}<${args}>` : expr.rule, "rule", links.call(expr.rule));
    }
    case "include":
      return box(expr.rule, "rule", links.call(expr.rule));
    case "sequence":
      return sequence(sequenceItems(expr.items, inner), room);
    case "choice": {
      // An empty arm is drawn as a bypass, unless that would hide that a later arm comes after it.
      const last = expr.arms.at(-1);
      const isOptional = expr.arms.length > 1 && last !== undefined && isEmpty(last);
      if (!isOptional) return alternatives(expr.arms.map(inner), room);
      return optional(inner({ ...expr, arms: expr.arms.slice(0, -1) }));
    }
    case "optional":
      return lazily(optional(inner(expr.body)), expr.greedy);
    case "repeat": {
      const repeated = loop(figureOf(expr.body, links, room - 2 * BRANCH_WIDTH), NOTHING);
      return lazily(expr.min === 0 ? optional(repeated) : repeated, expr.greedy);
    }
    case "lookahead":
      return captioned(expr.negated ? "unless next is" : "if next is", inner(expr.body), true);
    case "field":
      return captioned(expr.name, inner(expr.body), !UNFRAMED.includes(expr.body.kind));
    case "action":
    case "arm":
      return figureOf(expr.body, links, room);
    case "pattern":
    case "count":
    case "commit":
    case "layout":
    case "skipping":
    case "remember":
    case "same":
    case "test":
    case "group":
      throw new Error(`TODO: ${expr.kind}`);
    case "extern":
      return box(`parsed by ${expr.parser.path.join("::")}`, "special");
    case "predicate":
      return box(spellCode(expr), "special");
  }
}

/** Quotes are only needed where the text alone would not show what it is. */
function literal(text: string, link: string | null = null): Figure {
  return box(/^[^\p{C}\p{Z}]+$/u.test(text) ? text : JSON.stringify(text), "literal", link);
}

function tokens({ kinds, negated }: ExprOf<"token">, links: Links, room: number): Figure {
  const boxes = kinds.map((kind) => {
    const text = literalOfKind(kind) ?? links.spelling(kind);
    return text === null ? box(kind, "token", links.token(kind)) : literal(text, links.token(kind));
  });
  if (!negated) return alternatives(boxes, room);
  return boxes.length > 0 ? captioned("any token but", alternatives(boxes, room), true) : box("any token", "special");
}

function alternatives(arms: readonly Figure[], room: number): Figure {
  const [only, second] = arms;
  if (only && !second) return only;
  const count = Math.min(Math.floor(room / (widest(arms) + BRANCH_WIDTH)), Math.ceil(arms.length / TALLEST_CHOICE));
  if (count < 2) return choice(arms);
  const height = Math.ceil(arms.length / count);
  const column = (_: unknown, index: number): Figure[] => arms.slice(index * height, (index + 1) * height);
  return columns(Array.from({ length: Math.ceil(arms.length / height) }, column));
}

/** `a {"," a}` becomes one loop with the comma on its way back. */
function sequenceItems(items: readonly Expr[], draw: (expr: Expr) => Figure): Figure[] {
  const figures: Figure[] = [];
  for (const [index, item] of items.entries()) {
    const previous = items[index - 1];
    const [separator, again, more] = item.kind === "repeat" && item.min === 0 && item.greedy ? itemsOf(item.body) : [];
    const isList = previous && again && !more && previous.kind !== "repeat" && spell(previous) === spell(again);
    if (isList && (separator?.kind === "literal" || separator?.kind === "token" || separator?.kind === "call")) {
      const back = draw(separator);
      figures.push(...(back.drop === 0 ? [loop(figures.pop() ?? NOTHING, back)] : [draw(item)]));
    } else figures.push(draw(item));
  }
  return figures;
}
