package GRAMMAR

import (
	"errors"
	"regexp"
	"strconv"
)

type Context struct{}

type Chunk struct {
	Text string
}

func isEven(node *Even, context *Context) (bool, error) {
	return node.Value%2 == 0, nil
}

func isSmall(node *Even, context *Context) (bool, error) {
	return node.Value < 10, nil
}

func int_(text string, offset int, context *Context) (int, int, error) {
	digits := regexp.MustCompile(`^\d+`).FindString(text[offset:])
	value, err := strconv.Atoi(digits)
	if err != nil {
		return 0, 0, errors.New("an integer")
	}
	return value, offset + len(digits), nil
}

func raw(text string, offset int, context *Context) (Chunk, int, error) {
	if !regexp.MustCompile(`^[\d!]`).MatchString(text[offset:]) {
		return Chunk{}, 0, errors.New("a chunk")
	}
	return Chunk{text[offset : offset+1]}, offset + 1, nil
}
