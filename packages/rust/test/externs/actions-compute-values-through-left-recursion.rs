pub fn number(text: String) -> i64 {
    text.parse().unwrap()
}

pub fn minus(a: i64, b: i64) -> i64 {
    a - b
}
