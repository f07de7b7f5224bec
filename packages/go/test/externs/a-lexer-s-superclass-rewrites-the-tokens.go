package GRAMMAR

type Context struct{}

func linesAfterToken(lexer *LexerHandle, context *Context) {}

func linesRewrite(tokens []ChannelToken, context *Context) []ChannelToken {
	for at := 1; at < len(tokens); at++ {
		if token := &tokens[at]; tokens[at-1].Kind == "A" && token.Kind == "BREAK" {
			token.Kind, token.Text, token.Channel = "END", ";", "DEFAULT_TOKEN_CHANNEL"
		}
	}
	return tokens
}
