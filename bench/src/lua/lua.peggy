{{
import { KEYWORDS, withOperators, withSuffixes } from "../../src/lua/tree.ts";
const RESERVED = new Set(KEYWORDS);
}}
Chunk = _ @Block
Block = body:(Statement / ";" _ { return null; })* last:Return? { return { $type: "Block", body: body.filter(Boolean), last }; }
Statement = "local" W @(LocalFunction / Local)
  / "if" W branches:Branch|1.., "elseif" W| otherwise:("else" W @Block)? "end" W { return { $type: "If", branches, otherwise }; }
  / "function" W path:Name|1.., "." _| method:(":" _ @Name)? it:Definition { return { $type: "Define", path, method, parameters: it.parameters, rest: it.rest, block: it.block }; }
  / "for" W @(ForRange / ForIn)
  / "while" W test:Expr block:Body { return { $type: "While", test, block }; }
  / "repeat" W block:Block "until" W test:Expr { return { $type: "Repeat", block, test }; }
  / block:Body { return { $type: "Do", block }; }
  / "break" W { return { $type: "Break" }; }
  / "goto" W label:Name { return { $type: "Goto", label }; }
  / "::" _ label:Name "::" _ { return { $type: "Label", label }; }
  / targets:Suffixed|1.., "," _| values:("=" _ @Exprs)? { return values ? { $type: "Assign", targets, values } : targets[0]; }
LocalFunction = "function" W name:Name it:Definition { return { $type: "LocalFunction", name, parameters: it.parameters, rest: it.rest, block: it.block }; }
Local = names:Names values:("=" _ @Exprs)? { return { $type: "Local", names, values: values ?? [] }; }
ForRange = name:Name "=" _ first:Expr "," _ last:Expr step:("," _ @Expr)? block:Body { return { $type: "ForRange", name, first, last, step, block }; }
ForIn = names:Names "in" W values:Exprs block:Body { return { $type: "ForIn", names, values, block }; }
Body = "do" W @Block "end" W
Branch = test:Expr "then" W block:Block { return { $type: "Branch", test, block }; }
Return = "return" W values:Exprs? (";" _)? { return { $type: "Return", values: values ?? [] }; }
Definition = "(" _ parameters:Names? rest:(("," _)? @"..." _)? ")" _ block:Block "end" W { return { $type: "Function", parameters: parameters ?? [], rest, block }; }
Names = Name|1.., "," _|
Exprs = Expr|1.., "," _|
Expr = first:Factor rest:(@Operator _ @Factor)* { return withOperators(first, rest); }
Operator = [-+*%&|] / $("<" [<=]? / ">" [>=]? / "/" "/"? / "~" "="? / "==" / ".." / ("and" / "or") !NameChar)
Factor = op:([-#~] / @"not" !NameChar) _ operand:Factor { return { $type: "Unary", op, operand }; }
  / left:Simple right:("^" _ @Factor)? { return right ? { $type: "Power", left, op: "^", right } : left; }
Simple = Suffixed
  / value:$("0x"i [0-9a-f.]i+ ("p"i [+-]? [0-9]+)? / "."? [0-9] [0-9.]* ("e"i [+-]? [0-9]+)?) _ { return { $type: "Number", value }; }
  / String
  / Table
  / text:(@("nil" / "true" / "false") !NameChar / "...") _ { return { $type: "Constant", text }; }
  / "function" W @Definition
Suffixed = primary:(value:Name { return { $type: "Name", value }; } / "(" _ @Expr ")" _) suffixes:Suffix* { return withSuffixes(primary, suffixes); }
Suffix = "." _ name:Name { return { $type: "Member", base: null, name }; }
  / method:(":" _ @Name)? args:Arguments { return { $type: "Call", base: null, method, args }; }
  / "[" _ key:Expr "]" _ { return { $type: "Index", base: null, key }; }
Arguments = "(" _ @Expr|.., "," _| ")" _ / only:(Table / String) { return [only]; }
Table = "{" _ fields:Field|.., [,;] _| ([,;] _)? "}" _ { return { $type: "Table", fields }; }
Field = name:(@Name "=" !"=" _)? value:Expr { return { $type: "Field", key: null, name, value }; }
  / "[" _ key:Expr "]" _ "=" _ value:Expr { return { $type: "Field", key, name: null, value }; }
Name = @word:$([a-zA-Z_] [a-zA-Z0-9_]*) !{ return RESERVED.has(word); } _
NameChar = [a-zA-Z0-9_]
String = value:$('"' ([^"\\\n] / "\\" .)* '"' / "'" ([^'\\\n] / "\\" .)* "'" / Long) _ { return { $type: "String", value }; }
Long = "[[" (!"]]" .)* "]]" / "[=[" (!"]=]" .)* "]=]" / "[==[" (!"]==]" .)* "]==]"
W = !NameChar _
_ "whitespace" = ([ \t\r\n] / "--" (Long / [^\n]*))*
