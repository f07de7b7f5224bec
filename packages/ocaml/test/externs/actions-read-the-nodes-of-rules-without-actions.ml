let or_else value default = Option.value value ~default
let count = List.length
