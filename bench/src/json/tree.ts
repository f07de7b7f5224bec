/** The tree of `examples/json/json.ebnf`, which every contender builds. */
export type Value =
  | { $type: "Object"; members: Member[] }
  | { $type: "Array"; items: Value[] }
  | { $type: "String" | "Number"; value: string }
  | { $type: "True" | "False" | "Null" };

export interface Member {
  $type: "Member";
  key: string;
  value: Value;
}
