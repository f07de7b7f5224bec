use super::GRAMMAR::Argument;

pub fn or_else<A>(value: Option<A>, fallback: A) -> A {
    value.unwrap_or(fallback)
}

pub fn count(items: Vec<Argument>) -> i64 {
    items.len() as i64
}
