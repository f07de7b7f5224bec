let nested depth = String.make depth '(' ^ "a" ^ String.make depth ')'

let code_of = function
  | Error { Sums.Parse_error.code = Too_deep; _ } -> "too-deep"
  | Error { code = Syntax; _ } -> "syntax"
  | Ok _ -> "parsed"

let show_failure text =
  match Sums.parse ~source:"in" text with
  | Ok _ -> print_endline "parsed"
  | Error { offset; message; unclosed; _ } as result ->
    let mark = match unclosed with Some { text; offset; _ } -> Printf.sprintf " %s at %d" text offset | None -> "" in
    Printf.printf "%s %d%s %s\n" (code_of result) offset mark message
  | exception cause -> print_endline (Printexc.to_string cause)

let walks () =
  let name : Sums_walk.t -> string = function
    | `Word { text; position } -> Printf.sprintf "%s %d-%d" text position.start position.end_
    | `Sum _ -> "sum"
    | `Add _ -> "add"
    | `Atom _ -> "atom"
    | _ -> "other"
  in
  let enter = function `Atom (Sums.Add _ : Sums.atom) -> false | _ -> true in
  let tree = Result.get_ok (Sums.parse "😀 + (b+c)") in
  print_endline (String.concat " " (List.rev (Sums_walk.fold ~enter (fun all it -> name it :: all) [] (`Sum tree))))

let options () =
  let context = Sums_externs.create_context () in
  let word, stop = Result.get_ok (Sums.parse_prefix ~context Sums.Rule.word "ab cd") in
  Printf.printf "%s %d [%s]\n" word.text stop (String.concat " " context.seen);
  List.iter show_failure [ "a +\n bad"; "a\n+\xED\xA0\x80"; "(a"; "boom"; "#" ];
  match Sums.parse "#!" with
  | Ok (Moment { at = Sums_externs.Types.Noon }) -> print_endline "noon"
  | _ -> print_endline "no moment"

let depths () =
  let sum = Result.get_ok (Sums.parse (String.concat "+" (List.init 1_000_000 (fun _ -> "a")))) in
  let words = Sums_walk.fold (fun count -> function `Word _ -> count + 1 | _ -> count) 0 (`Sum sum) in
  Printf.printf "%s %s %d\n" (code_of (Sums.parse (nested 1_000_000))) (code_of (Sums.parse ~max_depth:9 (nested 9))) words

let threads () =
  let texts = Array.init 4 (fun at -> nested at ^ "+b+c") in
  let results = Array.map (fun _ -> None) texts in
  Array.iter Thread.join (Array.mapi (fun at -> Thread.create (fun text -> results.(at) <- Some (Sums.parse text))) texts);
  print_endline (if results = Array.map (fun it -> Some (Sums.parse it)) texts then "threads agree" else "threads differ")

let types () =
  let show text =
    let items, number, (token : Typed.lexeme) = Result.get_ok (Typed.parse text) in
    List.iter (function Typed.Some_ { theItem } -> Printf.printf "%.2f " theItem | None_ -> ()) items;
    Printf.printf "%Ld %s\n" number token.text
  in
  List.iter show [ "x"; "y" ];
  (match Wide.parse "a" with Ok (`C246 { value }) -> Printf.printf "%d\n" value | _ -> ());
  let { Slots.x0; x44; x1; _ } = Result.get_ok (Slots.parse "<0>a.<44>b.<0>c.") in
  Printf.printf "%s %s %d\n" (String.concat "," x0) (String.concat "," x44) (List.length x1)

let () = List.iter (fun probe -> probe ()) [ walks; options; depths; threads; types ]
