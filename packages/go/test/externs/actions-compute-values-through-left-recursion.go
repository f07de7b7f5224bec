package GRAMMAR

import "strconv"

func number(text string) int {
	value, _ := strconv.Atoi(text)
	return value
}

func minus(a, b int) int {
	return a - b
}
