module Types = struct
  type chunk = { text : string }
end

open Grammar_types.Make (Types)

type context = { limit : int }

let create_context () = { limit = 10 }
let is_even (node : Grammar_types.even) _ = Ok (node.value mod 2 = 0)
let is_small (node : Grammar_types.even) context = Ok (node.value < context.limit)
let is_digit text at = at < String.length text && text.[at] >= '0' && text.[at] <= '9'

let int text offset _ =
  let rec stop at = if is_digit text at then stop (at + 1) else at in
  if stop offset = offset then Error "an integer"
  else Ok (int_of_string (String.sub text offset (stop offset - offset)), stop offset)

let raw text offset _ : (raw * int, string) result =
  if is_digit text offset || (offset < String.length text && text.[offset] = '!') then
    Ok ({ Types.text = String.sub text offset 1 }, offset + 1)
  else Error "a chunk"

let json_of_chunk { Types.text } = Printf.sprintf "{\"text\":%S}" text
