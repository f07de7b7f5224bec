(** A range of the input, in bytes. *)
type position = { start : int; end_ : int }

(** A piece of the input. Lines and columns start at 1, and columns count bytes. *)
type token = { kind : string; text : string; start : int; end_ : int; line : int; column : int }
