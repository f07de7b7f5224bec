package GRAMMAR

import (
	"errors"
	"strings"
)

type Any = string

var seven = 7

func accept(value any, context *Context) (bool, error) {
	return true, nil
}

func refuse(value any, context *Context) (bool, error) {
	return false, nil
}

func reject(value any, context *Context) (bool, error) {
	return false, errors.New("rejected")
}

func digits(text string, offset int, context *Context) (string, int, error) {
	end := len(text) - len(strings.TrimLeft(text[offset:], "1"))
	if end == offset && !strings.HasPrefix(text[offset:], ")") {
		return "", 0, errors.New("ones")
	}
	return text[offset:end], end, nil
}

func any_[A any](value A) Any {
	return "any"
}

func size[A any](value A) int {
	return 3
}

func map_[A, B any](items []A, change func(A) B) []B {
	var changed []B
	for _, item := range items {
		changed = append(changed, change(item))
	}
	return changed
}

type Context struct{}
