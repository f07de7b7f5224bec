// Actions for the random ordered grammars. `any` hides a value's type, so they are well typed whatever the fields hold.
import fc from "fast-check";

export const ACTION_DECLARATIONS = `
extern type Any;
extern var any : <a> a -> Any;
extern var size : <a> a -> int;
extern var map : <a, b> (list<a>, a -> b) -> list<b>;
extern var seven : int;
type Tree;
case Nil : () -> Tree;
case Leaf : Any -> Tree;
case Fork : (Tree, Tree) -> Tree;
case Many : (name: str, list<Tree>) -> Tree;
type Box<a>(item: a, count: int);
@position Pair = left:Letter [right:Sign];`;

export const ACTION_EXTERNS = {
  any: (value) => value,
  size: (value) => JSON.stringify(value).length,
  map: (items, change) => items.map((item) => change(item)),
  seven: 7,
};

export const ACTION_EXTERNS_SOURCE = `
export type Any = unknown;
export const any = <A>(value: A): Any => value;
export const size = <A>(value: A): number => JSON.stringify(value).length;
export const map = <A, B>(items: A[], change: (item: A) => B): B[] => items.map((item) => change(item));
export const seven = 7;`;

/** By type. Within a form, `<Type>` stands for a term of that type, and the first form of each type has none. */
const FORMS = {
  Tree: [
    "Nil()",
    "Leaf(<Any>)",
    "Leaf(<Any>)",
    "Fork(<Tree>, <Tree>)",
    "Many(<Str>, <Trees>)",
    "Box(<Tree>, <Int>).item",
    "(let t = <Tree> in Fork(t, t))",
    "(let y = <Any> in Fork(Leaf(y), <Tree>))",
    "(let f = fun (x: Tree, n: int) -> Fork(x, <Tree>) in f(f(<Tree>, 1), <Int>))",
    "(fun () -> <Tree>)()",
    "(<Int>; <Tree>)",
  ],
  Trees: [
    "[]",
    "[<Tree>]",
    "[<Tree>, <Tree>]",
    "map([<Any>, <Any>], Leaf)",
    "map(<Trees>, fun (t: Tree) -> Fork(t, <Tree>))",
  ],
  Any: [
    "any(<Field>)",
    "any(<Field>)",
    "any((<Field>, <Field>))",
    "any(<Tuple>)",
    "any(Box(<Field>, <Int>))",
    "any((true, 2.5, ()))",
  ],
  Int: ["-1", "seven", "size(<Field>)", "size(<Tree>)", "Box(<Any>, <Int>).count"],
  Str: ['"s"', '(let unread = <Any> in "\\n")'],
  Tuple: ["(0, any(<Field>))", "(<Int>, <Any>)"],
  Boxed: ["Box(Nil(), 0)", "Box(<Tree>, <Int>)"],
};

export const ACTION_TYPES = ["Tree", "Tree", "Tree", "Trees", "Int", "Str", "Tuple", "Boxed"];

/** A term of one of `ACTION_TYPES`, which reads some of `variables`. */
export function actionOf(type, variables) {
  return fc.array(fc.nat(999), { minLength: 23, maxLength: 23 }).map((draws) => {
    let cursor = 0;
    const pick = (items) => items[draws[cursor++ % draws.length] % items.length];
    const write = (wanted, depth) => {
      if (wanted === "Field") return pick(variables.length > 0 ? variables : ["0"]);
      const form = depth > 0 ? pick(FORMS[wanted]) : FORMS[wanted][0];
      return form.replace(/<([A-Z]\w+)>/g, (_, part) => write(part, depth - 1));
    };
    return write(type, 3);
  });
}
