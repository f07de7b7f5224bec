use super::GRAMMAR::{LexerHandle, ParserHandle};

#[derive(Default)]
pub struct Context;

pub fn next_x(parser: &ParserHandle, _: &mut Context) -> bool {
    parser.peek(0).is_some_and(|token| token.text == "x")
}

pub fn at_start(lexer: &LexerHandle, _: &mut Context) -> bool {
    lexer.start() == 0
}

pub fn classify(lexer: &LexerHandle, _: &mut Context) {
    let text = &lexer.input()[lexer.start()..lexer.offset()];
    if text == text.to_uppercase() {
        lexer.set_kind("LOUD");
        lexer.set_text(&lexer.text().to_lowercase());
    }
}
