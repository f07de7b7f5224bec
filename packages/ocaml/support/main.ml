let read_all channel =
  let text = Buffer.create 65536 in
  set_binary_mode_in channel true;
  try
    while true do Buffer.add_channel text channel 65536 done;
    assert false
  with End_of_file -> Buffer.contents text

let read_file path =
  if path = "-" then read_all stdin else
  let channel = open_in_bin path in
  Fun.protect ~finally:(fun () -> close_in_noerr channel) (fun () -> read_all channel)

(* The message advises the flag in place of the option. *)
let with_flag message =
  let advice = "the `partial` option allows input to be left over)" in
  if not (String.ends_with ~suffix:advice message) then message
  else String.sub message 0 (String.length message - String.length advice) ^ "--partial allows input to be left over)"

(* Whether the file parses. *)
let parse_file ~is_partial path =
  let source = if path = "-" then "<stdin>" else path in
  let value_of text =
    if is_partial then Result.map fst (parse_prefix ~source ~max_depth start_rule text)
    else parse ~source ~max_depth text
  in
  match value_of (read_file path) with
  | Ok value -> print_endline (Json_text.to_string (json_of_start value)); true
  | Error { message; excerpt; _ } -> Printf.eprintf "%s\n%s\n%!" (with_flag message) excerpt; false
  | exception Stdlib.(Sys_error reason | Invalid_argument reason | Failure reason) ->
    let prefix = path ^ ": " in
    let start = if String.starts_with ~prefix reason then String.length prefix else 0 in
    Printf.eprintf "%s: error: %s\n%!" source (String.sub reason start (String.length reason - start));
    false

let () =
  let flags, paths = List.partition (String.equal "--partial") (List.tl (Array.to_list Sys.argv)) in
  let parse_next is_fine path = parse_file ~is_partial:(flags <> []) path && is_fine in
  set_binary_mode_out stdout true;
  if not (List.fold_left parse_next true (if paths = [] then [ "-" ] else paths)) then exit 1
