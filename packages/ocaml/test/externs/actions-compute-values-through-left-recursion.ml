let number = int_of_string
let minus = ( - )
