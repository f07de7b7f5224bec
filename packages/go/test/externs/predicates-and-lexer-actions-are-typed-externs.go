package GRAMMAR

import "strings"

type Context struct{}

func nextX(parser *ParserHandle, context *Context) bool {
	token := parser.Peek(0)
	return token != nil && token.Text == "x"
}

func atStart(lexer *LexerHandle, context *Context) bool {
	return lexer.Start() == 0
}

func classify(lexer *LexerHandle, context *Context) {
	if text := lexer.Text(); text == strings.ToUpper(text) {
		lexer.SetKind("LOUD")
		lexer.SetText(strings.ToLower(text))
	}
}
