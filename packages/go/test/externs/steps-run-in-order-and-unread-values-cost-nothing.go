package GRAMMAR

import "slices"

var notes []string

func note(text string) []string {
	notes = append(notes, text)
	return slices.Clone(notes)
}
