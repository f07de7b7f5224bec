import type { ActionDict, Node } from "ohm-js";
import type { Convert } from "../peers/lezer.ts";

const itemsOf = (list: Node): unknown[] => list.asIteration().children.map((item) => item.tree());

export const JSON_FROM_OHM: ActionDict<unknown> = {
  Object: (_open, members, _close) => ({ $type: "Object", members: itemsOf(members) }),
  Member: (key, _colon, value) => ({ $type: "Member", key: key.sourceString.slice(1, -1), value: value.tree() }),
  Array: (_open, items, _close) => ({ $type: "Array", items: itemsOf(items) }),
  string(_open, _text, _close) {
    return { $type: "String", value: this.sourceString.slice(1, -1) };
  },
  number(_sign, _whole, _fraction, _exponent) {
    return { $type: "Number", value: this.sourceString };
  },
  true: (_word) => ({ $type: "True" }),
  false: (_word) => ({ $type: "False" }),
  null: (_word) => ({ $type: "Null" }),
};

export const jsonFromLezer: Convert = ($type, text, children) => {
  if ($type === "Document") return children[0];
  if ($type === "Key") return text.slice(1, -1);
  if ($type === "Object") return { $type, members: children };
  if ($type === "Array") return { $type, items: children };
  if ($type === "Member") return { $type, key: children[0], value: children[1] };
  return $type === "String"
    ? { $type, value: text.slice(1, -1) }
    : $type === "Number"
      ? { $type, value: text }
      : { $type };
};
