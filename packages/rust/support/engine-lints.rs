// Some assignments matter only on paths that this grammar does not have.
#[allow(unused_assignments, unused_mut)]
// A rule that can never match has a type without values.
#[allow(unreachable_code, unused_variables, clippy::never_loop)]
// The control flow is the same in every language that tbnf writes, and these ask for Rust's own forms of it.
#[allow(clippy::manual_range_contains, clippy::unnecessary_unwrap, clippy::question_mark, clippy::let_and_return)]
#[allow(clippy::manual_swap, clippy::almost_swapped, clippy::manual_find, clippy::single_match)]
#[allow(clippy::field_reassign_with_default)]
