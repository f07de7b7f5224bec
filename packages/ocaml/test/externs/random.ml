module Types = struct
  type any = unit
end

type context = unit

let create_context () = ()
let accept _ () = Ok true
let refuse _ () = Ok false
let reject _ () = Error "rejected"

let digits text offset () =
  let is char at = at < String.length text && text.[at] = char in
  let rec stop at = if is '1' at then stop (at + 1) else at in
  if is '1' offset || is ')' offset then Ok (String.sub text offset (stop offset - offset), stop offset)
  else Error "ones"

let any _ = ()
let json_of_any () = "\"any\""
let size _ = 3
let map items change = List.map change items
let seven = 7
