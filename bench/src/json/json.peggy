Start = _ @Value _
Value = Object / Array / value:String { return { $type: "String", value }; } / value:Number { return { $type: "Number", value }; }
  / "true" { return { $type: "True" }; } / "false" { return { $type: "False" }; } / "null" { return { $type: "Null" }; }
Object = "{" _ members:Member|.., _ "," _| _ "}" { return { $type: "Object", members }; }
Member = key:String _ ":" _ value:Value { return { $type: "Member", key, value }; }
Array = "[" _ items:Value|.., _ "," _| _ "]" { return { $type: "Array", items }; }
String "string" = '"' @$([^"\\\x00-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"'
Number "number" = $("-"? ("0" / [0-9]+) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?)
_ "whitespace" = [ \t\n\r]*
