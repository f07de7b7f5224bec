(* An array that grows. *)
module Vec = struct
  [@@@warning "-32"]

  type 'a t = { mutable items : 'a array; mutable length : int }

  let create () = { items = [||]; length = 0 }
  let of_array items = { items; length = Array.length items }
  let of_list items = of_array (Array.of_list items)
  let of_chunks chunks = of_array (Array.concat (Array.to_list (Array.map (fun chunk -> chunk ()) chunks)))
  let slice v start stop = of_array (Array.sub v.items start (stop - start))
  let to_list v = Array.to_list (slice v 0 v.length).items

  (* The spare room holds copies of an item, as an array cannot be left empty. *)
  let reserve v length filler =
    let items = Array.make (Int.max 4 (2 * length)) filler in
    Array.blit v.items 0 items 0 v.length;
    v.items <- items

  let push v item =
    if v.length = Array.length v.items then reserve v v.length item;
    v.items.(v.length) <- item;
    v.length <- v.length + 1

  (* Storing what is known to be an integer needs no write barrier. *)
  let push_int (v : int t) item =
    if v.length = Array.length v.items then reserve v v.length item;
    v.items.(v.length) <- item;
    v.length <- v.length + 1

  let[@inline] pop v =
    v.length <- v.length - 1;
    v.items.(v.length)

  let index_of equal v item =
    let at = ref 0 in
    while !at < v.length && not (equal v.items.(!at) item) do incr at done;
    if !at < v.length then !at else -1

  let fill v item start stop = Array.fill v.items start (stop - start) item
  let reverse v = v.items <- Array.of_list (List.rev (to_list v))
  let sort v = v.items <- Array.of_list (List.sort String.compare (to_list v))
  let join v separator = String.concat separator (to_list v)
end

(* Integers of 32 bits, which the collector does not scan. *)
module Ints = struct
  [@@@warning "-32"]

  type t = Bytes.t

  let make length = Bytes.make (4 * length) '\000'
  let[@inline] length ints = Bytes.length ints lsr 2
  let[@inline] get ints at = Int32.to_int (Bytes.get_int32_ne ints (4 * at))
  let[@inline] set ints at value = Bytes.set_int32_ne ints (4 * at) (Int32.of_int value)
  let fill ints value start stop = for at = start to stop - 1 do set ints at value done
  let copy source start stop target at = Bytes.blit source (4 * start) target (4 * at) (4 * (stop - start))
end

(* Strings in UTF-8. *)
module Utf8 = struct
  [@@@warning "-32"]

  let[@inline] byte text at = Char.code text.[at]
  let slice text start stop = if start < stop then String.sub text start (stop - start) else ""
  let repeat text count = String.concat "" (List.init count (fun _ -> text))
  let index_of text part start = Option.value (String.index_from_opt text start part.[0]) ~default:(-1)

  let has_at text part at =
    let length = String.length part and same = ref 0 in
    if at >= 0 && at + length <= String.length text then
      while !same < length && String.unsafe_get text (at + !same) = String.unsafe_get part !same do incr same done;
    !same = length

  let[@inline] more text at point = (point lsl 6) lor (byte text at land 0x3F)

  (* -1 at the end. *)
  let point text at =
    if at >= String.length text then -1 else
    let first = byte text at in
    if first < 0xC0 then first
    else if first < 0xE0 then more text (at + 1) (first land 0x1F)
    else if first < 0xF0 then more text (at + 2) (more text (at + 1) (first land 0x0F))
    else more text (at + 3) (more text (at + 2) (more text (at + 1) (first land 0x07)))

  let[@inline] is_between text at low high = at < String.length text && byte text at >= low && byte text at <= high
  let[@inline] continues text at = is_between text at 0x80 0xBF

  external unsafe_word : string -> int -> int64 = "%caml_string_get64u"

  let past_ascii text start =
    let length = String.length text and at = ref start in
    while
      !at + 16 <= length
      && Int64.logand (Int64.logor (unsafe_word text !at) (unsafe_word text (!at + 8))) 0x8080808080808080L = 0L
    do at := !at + 16 done;
    while !at < length && String.unsafe_get text !at < '\x80' do incr at done;
    !at

  (* The offset of the first fault from there on, or else the length. *)
  let rec valid_to text at =
    if at = String.length text then at
    else
      match text.[at] with
      | '\x00' .. '\x7F' -> valid_to text (past_ascii text at)
      | '\xC2' .. '\xDF' when continues text (at + 1) -> valid_to text (at + 2)
      | '\xE0' when not (is_between text (at + 1) 0xA0 0xBF) -> at
      | '\xED' when not (is_between text (at + 1) 0x80 0x9F) -> at
      | '\xE0' .. '\xEF' when continues text (at + 1) && continues text (at + 2) -> valid_to text (at + 3)
      | '\xF0' when not (is_between text (at + 1) 0x90 0xBF) -> at
      | '\xF4' when not (is_between text (at + 1) 0x80 0x8F) -> at
      | '\xF0' .. '\xF4' when continues text (at + 1) && continues text (at + 2) && continues text (at + 3) ->
        valid_to text (at + 4)
      | _ -> at

  (* The parser reads without bounds checks from the offsets that externs give. *)
  let scan extern text start context =
    match extern text start context with
    | Ok (_, stop) when stop < start || stop > String.length text || continues text stop ->
      invalid_arg (Printf.sprintf "an extern rule that starts at %d cannot end at %d" start stop)
    | result -> result
end

module Char_set = struct
  [@@@warning "-32"]

  (* The bounds are the first code point of each range, and the one after its last. *)
  type t = { low : string; bounds : int array }

  let search (bounds : int array) point =
    let low = ref 0 and high = ref (Array.length bounds) in
    while !low < !high do
      let middle = (!low + !high) / 2 in
      if bounds.(middle) <= point then low := middle + 1 else high := middle
    done;
    !low land 1 = 1

  let make bounds = { low = String.init 256 (fun point -> if search bounds point then '1' else '0'); bounds }

  let[@inline] has set point =
    if point lsr 8 = 0 then String.unsafe_get set.low point = '1' else search set.bounds point

  let[@inline] has_byte table byte = String.unsafe_get table byte = '1'
end

(* What a rule gave the last time. *)
module Rule_result = struct
  [@@@warning "-32"]

  type 'a t = {
    mutable at : int;
    mutable value : 'a option;
    mutable end_ : int;
    mutable recorded_from : int;
    mutable scope : int;
    mutable content_from : int;
    mutable content_to : int;
  }

  let create () = { at = -1; value = None; end_ = -1; recorded_from = 0; scope = 0; content_from = -1; content_to = -1 }
end
