package GRAMMAR

func push[T any](items []T, item T) []T {
	return append(items, item)
}
