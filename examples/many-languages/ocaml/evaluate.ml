let () =
  match Calc.parse (read_line ()) with
  | Ok value -> Printf.printf "%g\n" value
  | Error { message; excerpt; _ } ->
    Printf.eprintf "%s\n%s\n" message excerpt;
    exit 1
