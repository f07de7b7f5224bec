import type * as Syntax from "./parser.generated.ts";

/** All the elements of a body, those in blocks too, in the order in which they are written. */
export function elementsOf({ alternatives }: Syntax.Choice): Syntax.Element[] {
  return alternatives.flatMap(({ elements }) =>
    elements.flatMap((element) => {
      const atom = element.$type === "Part" ? withoutNot(element.atom) : null;
      return atom?.$type === "Block" ? [element, ...elementsOf(atom.body)] : [element];
    }),
  );
}

/** What the parts of a body match or, after a `~`, exclude. */
export function atomsOf(body: Syntax.Choice): Syntax.Atom[] {
  return elementsOf(body).flatMap((element) => (element.$type === "Part" ? withoutNot(element.atom) : []));
}

function withoutNot(atom: Syntax.Atom): Syntax.Atom {
  return atom.$type === "Not" ? withoutNot(atom.body) : atom;
}
