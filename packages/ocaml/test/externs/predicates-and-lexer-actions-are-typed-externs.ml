open Grammar_types

type context = unit

let create_context () = ()
let next_x (parser : parser_handle) () = match parser#peek 0 with Some { text = "x"; _ } -> true | _ -> false
let at_start (lexer : lexer_handle) () = lexer#start = 0

let classify (lexer : lexer_handle) () =
  if String.uppercase_ascii lexer#text = lexer#text then begin
    lexer#set_kind "LOUD";
    lexer#set_text (String.lowercase_ascii lexer#text)
  end
