type context = unit

let create_context () = ()
let is_day text () = if int_of_string text < 32 then Ok (text <> "0") else Error "no month has such a day"
