use super::GRAMMAR::Nest;

pub fn depth(nest: Nest) -> i64 {
    1 + nest.0.into_iter().map(depth).max().unwrap_or(0)
}
