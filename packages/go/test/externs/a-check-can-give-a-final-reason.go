package GRAMMAR

import (
	"errors"
	"strconv"
)

type Context struct{}

func isDay(text string, context *Context) (bool, error) {
	if day, _ := strconv.Atoi(text); day > 31 {
		return false, errors.New("no month has such a day")
	}
	return text != "0", nil
}
