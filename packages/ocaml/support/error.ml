  type code =
    | Syntax  (** The grammar does not accept the input. *)
    | Too_deep  (** The input is past a limit of the parser. *)

  (** What opens a bracket, a quote or a comment. *)
  type open_mark = { text : string; offset : int; line : int; column : int }

  type t = {
    code : code;
    message : string;  (** It starts with the place. *)
    offset : int;
    line : int;
    column : int;
    expected : string list;  (** What could have come at the offset. Literals are quoted as in JSON. *)
    found : string option;  (** The text at the offset, unless the input ends there. *)
    label : string option;  (** The grammar's own message, if it gave one. *)
    unclosed : open_mark option;  (** The innermost mark that is still open at the offset. *)
    excerpt : string;  (** The line at fault with a caret under the place, and the same for what is open. *)
  }
