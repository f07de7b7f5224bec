use super::GRAMMAR::ParserHandle;

#[derive(Default)]
pub struct Context;

pub fn allows_b(parser: &ParserHandle, _: &mut Context) -> bool {
    parser.argument("allowsB").as_deref() == Some("true")
}
