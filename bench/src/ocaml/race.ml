(* Races the two parsers on each file, and prints a row for each figure. *)

let read path =
  let channel = open_in_bin path in
  Fun.protect ~finally:(fun () -> close_in channel) (fun () -> really_input_string channel (in_channel_length channel))

let milliseconds_of parse text =
  let repeats = 5_000_000 / String.length text in
  Gc.full_major ();
  let start = Sys.time () in
  for _ = 1 to repeats do ignore (Sys.opaque_identity (parse text)) done;
  (Sys.time () -. start) *. 1000. /. float repeats

let kilobytes_of parse text =
  let before = Gc.allocated_bytes () in
  ignore (Sys.opaque_identity (parse text));
  (Gc.allocated_bytes () -. before) /. 1000.

(* What outlives the minor heap, which has a fixed size. *)
let promoted_kilobytes_of parse text =
  Gc.minor ();
  let before = (Gc.quick_stat ()).major_words in
  let tree = parse text in
  Gc.minor ();
  ignore (Sys.opaque_identity tree);
  ((Gc.quick_stat ()).major_words -. before) *. 8. /. 1000.

let median figures = List.nth (List.sort Float.compare figures) (List.length figures / 2)

let race path =
  let text = read path and ours text = Result.to_option (Tree.parse text) in
  if ours text = None || ours text <> By_hand.parse text then failwith "the parsers of JSON disagree";
  let report what unit ours theirs =
    Printf.printf "%d kB, %s\t%.2f×\t%.3f %s\t%.3f %s\n" (String.length text / 1000) what (ours /. theirs) ours unit theirs unit
  in
  (* They take turns, so that a slow spell hits both alike. *)
  let these, those = List.split (List.init 21 (fun _ -> (milliseconds_of ours text, milliseconds_of By_hand.parse text))) in
  report "time" "ms" (median these) (median those);
  report "allocated" "kB" (kilobytes_of ours text) (kilobytes_of By_hand.parse text);
  report "in the major heap" "kB" (promoted_kilobytes_of ours text) (promoted_kilobytes_of By_hand.parse text)

let () = List.iter race (List.tl (Array.to_list Sys.argv))
