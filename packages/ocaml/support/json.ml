module Json_text = struct
  [@@@warning "-32"]

  (* Trees can be deeper than the stack, so a node's text is only worked out when its turn comes. *)
  type t = Text of string | Pieces of t list | Later of (unit -> t)

  let to_string json =
    let out = Buffer.create 4096 in
    let rec write = function
      | [] -> Buffer.contents out
      | Text text :: pending -> Buffer.add_string out text; write pending
      | Pieces pieces :: pending -> write (List.rev_append (List.rev pieces) pending)
      | Later piece :: pending -> write (piece () :: pending)
    in
    write [ json ]

  let later piece = Later piece
  let raw text = Text text
  let null _ = Text "null"
  let bool value = Text (string_of_bool value)
  let int value = Text (string_of_int value)
  let option item = function None -> null () | Some value -> item value

  let float value =
    let texts = List.map (fun digits -> Printf.sprintf "%.*g" digits value) [ 15; 16; 17 ] in
    if value = 0. then Text "0"
    else if Float.is_finite value then Text (List.find (fun text -> float_of_string text = value) texts)
    else null ()

  let string text =
    let out = Buffer.create (String.length text + 2) in
    let add = function
      | ('"' | '\\') as char -> Printf.bprintf out "\\%c" char
      | ('\b' | '\t' | '\n' | '\r') as char -> Buffer.add_string out (Char.escaped char)
      | '\012' -> Buffer.add_string out "\\f"
      | '\000' .. '\031' as char -> Printf.bprintf out "\\u%04x" (Char.code char)
      | char -> Buffer.add_char out char
    in
    String.iter add text;
    Text ("\"" ^ Buffer.contents out ^ "\"")

  let between opener closer item values =
    match List.fold_left (fun rest value -> Text "," :: item value :: rest) [ Text closer ] (List.rev values) with
    | Text "," :: pieces | pieces -> Pieces (Text opener :: pieces)

  let list item values = between "[" "]" item values
  let tuple items = list Fun.id items
  let record fields = between "{" "}" (fun (key, value) -> Pieces [ string key; Text ":"; value ]) fields
end
