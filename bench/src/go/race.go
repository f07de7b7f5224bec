// Races the parsers in its folder, and prints a row of JSON for each race.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"reflect"
	"runtime"
	"slices"
	"syscall"

	"race/tree"
)

// A grammar has two parsers, which tell whether they accept a text. ANTLR's predicts in full or in its fast mode.
type grammar struct {
	title  string
	paths  []string
	ours   func(text string) bool
	theirs func(text string, isFull bool) bool
}

var published []grammar

func main() {
	// The collector then takes its time from the parser that caused it.
	runtime.GOMAXPROCS(1)
	raceJSON()
	for _, it := range published {
		raceANTLR(it)
	}
}

func raceJSON() {
	text := read("input.json")
	ours := func() tree.Value {
		value, _ := tree.Parse(text, nil)
		return value
	}
	theirs := func() tree.Value { return parseByHand(text) }
	if ours() == nil || !reflect.DeepEqual(ours(), theirs()) {
		log.Fatal("the parsers of JSON disagree")
	}
	race("JSON, against hand-written", 21, 3, func() { ours() }, func() { theirs() })
	report("the memory that it allocates", megabytesOf(ours), megabytesOf(theirs), "MB")
}

// ANTLR predicts in its fast mode, and in full only if that fails, as its authors advise.
func raceANTLR(it grammar) {
	var texts []string
	for _, path := range it.paths {
		texts = append(texts, read(path))
	}
	all := func(accepts func(string) bool) func() {
		return func() {
			for at, text := range texts {
				if !accepts(text) {
					log.Fatalf("%s is refused", it.paths[at])
				}
			}
		}
	}
	theirs := all(func(text string) bool { return it.theirs(text, false) || it.theirs(text, true) })
	race(it.title+", against ANTLR, first parses", 1, 1, all(it.ours), theirs)
	race(it.title+", against ANTLR, warm", 3, 1, all(it.ours), theirs)
}

// They take turns, so that a slow spell hits both alike.
func race(title string, rounds, repeats int, ours, theirs func()) {
	var these, those []float64
	for round := 0; round < rounds; round++ {
		these = append(these, millisecondsOf(ours, repeats))
		those = append(those, millisecondsOf(theirs, repeats))
	}
	slices.Sort(these)
	slices.Sort(those)
	report(title, these[rounds/2], those[rounds/2], "ms")
}

func millisecondsOf(work func(), repeats int) float64 {
	runtime.GC()
	start := processorTime()
	for left := repeats; left > 0; left-- {
		work()
	}
	return float64(processorTime()-start) / 1e6 / float64(repeats)
}

func processorTime() int64 {
	var usage syscall.Rusage
	syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return usage.Utime.Nano() + usage.Stime.Nano()
}

func megabytesOf(work func() tree.Value) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc-before.TotalAlloc) / 1e6
}

func report(title string, ours, theirs float64, unit string) {
	show := func(amount float64) string { return fmt.Sprintf("%.1f %s", amount, unit) }
	json.NewEncoder(os.Stdout).Encode([]string{title, fmt.Sprintf("%.3g×", ours/theirs), show(ours), show(theirs)})
}

func read(path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	return string(data)
}
