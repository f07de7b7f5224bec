let number = float_of_string
let add = ( +. )
let subtract = ( -. )
let multiply = ( *. )
let divide = ( /. )
