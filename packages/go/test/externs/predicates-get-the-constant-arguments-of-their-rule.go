package GRAMMAR

type Context struct{}

func allowsB(parser *ParserHandle, context *Context) bool {
	given := parser.Argument("allowsB")
	return given != nil && *given == "true"
}
