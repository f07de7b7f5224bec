let error_of (report : parse_report) : Parse_error.t =
  let unclosed : Parse_error.open_mark option =
    match report.unclosed with
    | None -> None
    | Some { text; offset; line; column } -> Some { text; offset; line; column }
  in
  let code = if report.code = "syntax" then Parse_error.Syntax else Parse_error.Too_deep in
  let { message; offset; line; column; found; label; excerpt; _ } : parse_report = report in
  { code; message; offset; line; column; expected = Vec.to_list report.expected; found; label; unclosed; excerpt }

(* An engine serves one parse at a time, and keeps what it has worked out for the next. *)
let idle_engines = Atomic.make []

let rec take_engine () =
  match Atomic.get idle_engines with
  | [] -> new_engine ()
  | engine :: others as all -> if Atomic.compare_and_set idle_engines all others then engine else take_engine ()

let rec keep_engine engine =
  let others = Atomic.get idle_engines in
  if not (Atomic.compare_and_set idle_engines others (engine :: others)) then keep_engine engine

let run ~is_partial ?source ?(max_depth = default_max_depth) ?context (rule : _ Rule.t) text =
  (* The engine's offsets have 30 bits. *)
  if String.length text > (1 lsl 30) - 2 then invalid_arg "an input must be shorter than 1 GiB";
  if max_depth < 0 then invalid_arg "max_depth cannot be negative";
  let valid = Utf8.valid_to text 0 in
  if valid < String.length text then Error (error_of (report_of_invalid_text (String.sub text 0 valid) source)) else
  let engine = take_engine () in
  let rec pass ~listens =
    let context = match context with Some given -> given | None -> create_context () in
    let p = new_state text context is_partial max_depth listens engine in
    match rule p with
    | value -> Ok (value, p.match_end)
    | exception Halt failure ->
      match conclude p failure source with
      | Some report -> Error (error_of report)
      | None -> pass ~listens:true
  in
  (* A second pass might not repeat what the externs did with the caller's context. *)
  let result = pass ~listens:(Option.is_some context) in
  (* After an extern's exception the engine may be half way through a change, so it is not kept. *)
  keep_engine engine;
  result
