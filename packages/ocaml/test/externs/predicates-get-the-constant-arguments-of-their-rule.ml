type context = unit

let create_context () = ()
let allows_b parser () = parser#argument "allowsB" = Some "true"
