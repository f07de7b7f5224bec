(* Reads JSON by recursive descent, and builds tbnf's tree. It checks UTF-8 as it reads strings, and says nothing about an
   error. The byte after an OCaml string is below 8 and ends every scan, so none tests for the end. *)
open Tree

exception Refused

type cursor = { text : string; mutable at : int }

let refuse () = raise_notrace Refused

external char_at : string -> int -> char = "%string_unsafe_get"

let rec past_blanks text at =
  match char_at text at with ' ' | '\n' | '\t' | '\r' -> past_blanks text (at + 1) | _ -> at

let rec past_digits text at = match char_at text at with '0' .. '9' -> past_digits text (at + 1) | _ -> at

let past_some_digits text at =
  let stop = past_digits text at in
  if stop = at then refuse () else stop

let is_hex text at = match char_at text at with '0' .. '9' | 'a' .. 'f' | 'A' .. 'F' -> true | _ -> false
let continues text at = Char.code (char_at text at) land 0xC0 = 0x80

let rec string_end text at =
  let char = char_at text at in
  if char > '"' && char < '\x80' && char <> '\\' then string_end text (at + 1) else
  match char with
  | '"' -> at
  | ' ' | '!' -> string_end text (at + 1)
  | '\\' -> (
    match char_at text (at + 1) with
    | '"' | '\\' | '/' | 'b' | 'f' | 'n' | 'r' | 't' -> string_end text (at + 2)
    | 'u' when is_hex text (at + 2) && is_hex text (at + 3) && is_hex text (at + 4) && is_hex text (at + 5) ->
      string_end text (at + 6)
    | _ -> refuse ())
  | '\xC2' .. '\xF4' when continues text (at + 1) -> (
    match (char, char_at text (at + 1)) with
    | '\xC2' .. '\xDF', _ -> string_end text (at + 2)
    | '\xE0', '\x80' .. '\x9F' | '\xED', '\xA0' .. '\xBF' | '\xF0', '\x80' .. '\x8F' | '\xF4', '\x90' .. '\xBF' -> refuse ()
    | '\xE0' .. '\xEF', _ when continues text (at + 2) -> string_end text (at + 3)
    | _ when continues text (at + 2) && continues text (at + 3) -> string_end text (at + 4)
    | _ -> refuse ())
  | _ -> refuse ()

let read_string c start =
  let stop = string_end c.text (start + 1) in
  c.at <- stop + 1;
  String.sub c.text (start + 1) (stop - start - 1)

let read_number ({ text; _ } as c) start =
  let at = if char_at text start = '-' then start + 1 else start in
  let at = if char_at text at = '0' then at + 1 else past_some_digits text at in
  let at = if char_at text at = '.' then past_some_digits text (at + 1) else at in
  let at =
    match char_at text at with
    | 'e' | 'E' -> past_some_digits text (match char_at text (at + 1) with '+' | '-' -> at + 2 | _ -> at + 1)
    | _ -> at
  in
  c.at <- at;
  Number { value = String.sub text start (at - start) }

let read_word c at word value =
  for index = 1 to String.length word - 1 do
    if char_at c.text (at + index) <> char_at word index then refuse ()
  done;
  c.at <- at + String.length word;
  value

let rec read_value ({ text; _ } as c) at =
  match char_at text at with
  | '"' -> String { value = read_string c at }
  | '{' ->
    let at = past_blanks text (at + 1) in
    Object { members = (if char_at text at = '}' then (c.at <- at + 1; []) else read_members c at []) }
  | '[' ->
    let at = past_blanks text (at + 1) in
    Array { items = (if char_at text at = ']' then (c.at <- at + 1; []) else read_items c at []) }
  | 't' -> read_word c at "true" True
  | 'f' -> read_word c at "false" False
  | 'n' -> read_word c at "null" Null
  | _ -> read_number c at

and read_members ({ text; _ } as c) at before =
  if char_at text at <> '"' then refuse ();
  let key = read_string c at in
  let at = past_blanks text c.at in
  if char_at text at <> ':' then refuse ();
  let members = { key; value = read_value c (past_blanks text (at + 1)) } :: before in
  let at = past_blanks text c.at in
  match char_at text at with
  | ',' -> read_members c (past_blanks text (at + 1)) members
  | '}' -> c.at <- at + 1; List.rev members
  | _ -> refuse ()

and read_items ({ text; _ } as c) at before =
  let items = read_value c at :: before in
  let at = past_blanks text c.at in
  match char_at text at with
  | ',' -> read_items c (past_blanks text (at + 1)) items
  | ']' -> c.at <- at + 1; List.rev items
  | _ -> refuse ()

let parse text =
  let c = { text; at = 0 } in
  match read_value c (past_blanks text 0) with
  | value when past_blanks text c.at = String.length text -> Some value
  | _ | (exception Refused) -> None
