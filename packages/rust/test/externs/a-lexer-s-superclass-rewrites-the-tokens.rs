#[derive(Default)]
pub struct Context;

pub mod lines {
    use super::super::GRAMMAR::{ChannelToken, LexerHandle};
    use super::Context;

    pub fn after_token(_: &LexerHandle, _: &mut Context) {}

    pub fn rewrite(mut tokens: Vec<ChannelToken>, _: &mut Context) -> Vec<ChannelToken> {
        for at in 1..tokens.len() {
            if tokens[at - 1].kind == "A" && tokens[at].kind == "BREAK" {
                let token = &mut tokens[at];
                (token.kind, token.text, token.channel) = ("END".into(), ";".into(), "DEFAULT_TOKEN_CHANNEL".into());
            }
        }
        tokens
    }
}
