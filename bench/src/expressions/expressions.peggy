{{
function chain($type, left, rest) {
  for (const [op, right] of rest) left = { $type, left, op, right };
  return left;
}
}}
Program = _ statements:(@Level1 ";" _)* { return { $type: "Program", statements }; }
Level1 = left:Level2 rest:(@'||' _ @Level2)* { return chain("Or", left, rest); }
Level2 = left:Level3 rest:(@'&&' _ @Level3)* { return chain("And", left, rest); }
Level3 = left:Level4 rest:(@'|' _ @Level4)* { return chain("BitOr", left, rest); }
Level4 = left:Level5 rest:(@('==' / '!=') _ @Level5)* { return chain("Equality", left, rest); }
Level5 = left:Level6 rest:(@('<=' / '>=' / '<' / '>') _ @Level6)* { return chain("Comparison", left, rest); }
Level6 = left:Level7 rest:(@('<<' / '>>') _ @Level7)* { return chain("Shift", left, rest); }
Level7 = left:Level8 rest:(@('+' / '-') _ @Level8)* { return chain("Sum", left, rest); }
Level8 = left:Atom rest:(@('*' / '/' / '%') _ @Atom)* { return chain("Product", left, rest); }
Atom = value:$[0-9]+ _ { return { $type: "Number", value }; }
  / value:$[a-z_α-ω]+ _ { return { $type: "Name", value }; }
  / "-" _ operand:Atom { return { $type: "Negation", operand }; }
  / "(" _ @Level1 ")" _
_ "whitespace" = [ \t\n\r]*
