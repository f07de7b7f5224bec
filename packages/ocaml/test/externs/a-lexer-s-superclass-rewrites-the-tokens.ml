open Grammar_types

type context = unit

let create_context () = ()
let lines_after_token _ () = ()

let lines_rewrite tokens () =
  let change before (token : channel_token) =
    let ends = token.kind = "BREAK" && before = "A" in
    (token.kind, if ends then { token with kind = "END"; text = ";"; channel = "DEFAULT_TOKEN_CHANNEL" } else token)
  in
  snd (List.fold_left_map change "" tokens)
