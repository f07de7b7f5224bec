package main

import (
	"strings"
	"unicode/utf8"

	"race/tree"
)

// parseByHand reads JSON by recursive descent, and builds tbnf's tree. It gives nil for an error.
func parseByHand(text string) tree.Value {
	if !utf8.ValidString(text) {
		return nil
	}
	value, at := readValue(text, skipBlanks(text, 0))
	if value == nil || skipBlanks(text, at) < len(text) {
		return nil
	}
	return value
}

// isPlain tells the bytes that stand for themselves in a string.
var isPlain = func() (table [256]bool) {
	for unit := ' '; unit < 256; unit++ {
		table[unit] = unit != '"' && unit != '\\'
	}
	return table
}()

func skipBlanks(text string, at int) int {
	for at < len(text) && text[at] <= ' ' && (text[at] == ' ' || text[at] == '\n' || text[at] == '\t' || text[at] == '\r') {
		at++
	}
	return at
}

func byteAt(text string, at int) byte {
	if uint(at) < uint(len(text)) {
		return text[at]
	}
	return 0
}

func readValue(text string, at int) (tree.Value, int) {
	switch byteAt(text, at) {
	case '"':
		if end := endOfString(text, at+1); end >= 0 {
			return &tree.StringNode{Value: text[at+1 : end]}, end + 1
		}
	case '{':
		return readObject(text, skipBlanks(text, at+1))
	case '[':
		return readArray(text, skipBlanks(text, at+1))
	case 't':
		if strings.HasPrefix(text[at:], "true") {
			return &tree.True{}, at + 4
		}
	case 'f':
		if strings.HasPrefix(text[at:], "false") {
			return &tree.False{}, at + 5
		}
	case 'n':
		if strings.HasPrefix(text[at:], "null") {
			return &tree.Null{}, at + 4
		}
	default:
		if end := endOfNumber(text, at); end >= 0 {
			return &tree.NumberNode{Value: text[at:end]}, end
		}
	}
	return nil, at
}

func readObject(text string, at int) (tree.Value, int) {
	if byteAt(text, at) == '}' {
		return &tree.Object{}, at + 1
	}
	var members []*tree.Member
	for byteAt(text, at) == '"' {
		end := endOfString(text, at+1)
		colon := skipBlanks(text, end+1)
		if end < 0 || byteAt(text, colon) != ':' {
			break
		}
		value, next := readValue(text, skipBlanks(text, colon+1))
		if value == nil {
			break
		}
		members = append(members, &tree.Member{Key: text[at+1 : end], Value: value})
		at = skipBlanks(text, next)
		if byteAt(text, at) == '}' {
			return &tree.Object{Members: members}, at + 1
		}
		if byteAt(text, at) != ',' {
			break
		}
		at = skipBlanks(text, at+1)
	}
	return nil, at
}

func readArray(text string, at int) (tree.Value, int) {
	if byteAt(text, at) == ']' {
		return &tree.Array{}, at + 1
	}
	var items []tree.Value
	for {
		value, next := readValue(text, at)
		if value == nil {
			return nil, at
		}
		items = append(items, value)
		at = skipBlanks(text, next)
		if byteAt(text, at) == ']' {
			return &tree.Array{Items: items}, at + 1
		}
		if byteAt(text, at) != ',' {
			return nil, at
		}
		at = skipBlanks(text, at+1)
	}
}

// endOfString gives the offset of the closing quote, or -1.
func endOfString(text string, at int) int {
	for {
		for at < len(text) && isPlain[text[at]] {
			at++
		}
		if byteAt(text, at) == '"' {
			return at
		}
		if byteAt(text, at) != '\\' {
			return -1
		}
		switch byteAt(text, at+1) {
		case '"', '\\', '/', 'b', 'f', 'n', 'r', 't':
			at += 2
		case 'u':
			for _, unit := range [4]byte{byteAt(text, at+2), byteAt(text, at+3), byteAt(text, at+4), byteAt(text, at+5)} {
				if unit-'0' > 9 && (unit|32)-'a' > 5 {
					return -1
				}
			}
			at += 6
		default:
			return -1
		}
	}
}

func endOfNumber(text string, at int) int {
	if byteAt(text, at) == '-' {
		at++
	}
	if byteAt(text, at) == '0' {
		at++
	} else {
		at = endOfDigits(text, at)
	}
	if byteAt(text, at) == '.' {
		at = endOfDigits(text, at+1)
	}
	if byteAt(text, at)|32 == 'e' {
		if at++; byteAt(text, at) == '+' || byteAt(text, at) == '-' {
			at++
		}
		at = endOfDigits(text, at)
	}
	return at
}

// endOfDigits gives -1 if there is none.
func endOfDigits(text string, from int) int {
	at := from
	for at < len(text) && text[at]-'0' <= 9 {
		at++
	}
	if at == from {
		return -1
	}
	return at
}
