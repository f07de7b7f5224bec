// Races the parsers in its folder, and prints a row of JSON for each race.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"os/exec"
	"reflect"
	"runtime"
	"slices"
	"syscall"
	"time"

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

// Long enough to hold several collections, so that each parser pays for its garbage.
const warmSample = 100 * time.Millisecond

func main() {
	// The collector then takes its time from the parser that caused it.
	runtime.GOMAXPROCS(1)
	if len(os.Args) > 1 {
		at := slices.IndexFunc(published, func(it grammar) bool { return it.title == os.Args[1] })
		timeAlone(published[at], os.Args[2] == "ours")
		return
	}
	raceJSON()
	for _, it := range published {
		raceANTLR(it.title)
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
	// They take turns, so that a slow spell hits both alike.
	var these, those []float64
	for round := 0; round < 21; round++ {
		these = append(these, millisecondsOf(func() { ours() }, warmSample))
		those = append(those, millisecondsOf(func() { theirs() }, warmSample))
	}
	report("JSON, against hand-written", median(these), median(those), "ms")
	report("the memory that it allocates", megabytesOf(ours), megabytesOf(theirs), "MB")
}

// Each parser has processes of its own, or its collections would pay for marking the other's caches.
func raceANTLR(title string) {
	first, warm := map[string][]float64{}, map[string][]float64{}
	for round := 0; round < 7; round++ {
		for _, side := range []string{"ours", "theirs"} {
			command := exec.Command(os.Args[0], title, side)
			command.Stderr = os.Stderr
			output, err := command.Output()
			var times [2]float64
			if err != nil || json.Unmarshal(output, &times) != nil {
				log.Fatalf("%s could not be timed", title)
			}
			first[side], warm[side] = append(first[side], times[0]), append(warm[side], times[1])
		}
	}
	report(title+", against ANTLR, first parses", median(first["ours"]), median(first["theirs"]), "ms")
	report(title+", against ANTLR, warm", median(warm["ours"]), median(warm["theirs"]), "ms")
}

// Prints the time of the first parses, and of warm ones.
func timeAlone(it grammar, isOurs bool) {
	var texts []string
	for _, path := range it.paths {
		texts = append(texts, read(path))
	}
	// ANTLR predicts in its fast mode, and in full only if that fails, as its authors advise.
	accepts := func(text string) bool { return it.theirs(text, false) || it.theirs(text, true) }
	if isOurs {
		accepts = it.ours
	}
	all := func() {
		for at, text := range texts {
			if !accepts(text) {
				log.Fatalf("%s is refused", it.paths[at])
			}
		}
	}
	first := millisecondsOf(all, 0)
	json.NewEncoder(os.Stdout).Encode([]float64{first, millisecondsOf(all, 5*warmSample)})
}

func median(numbers []float64) float64 {
	slices.Sort(numbers)
	return numbers[len(numbers)/2]
}

// It does the work once, and then again until the sample is over.
func millisecondsOf(work func(), sample time.Duration) float64 {
	runtime.GC()
	start, count := processorTime(), 0
	for ; count == 0 || processorTime()-start < int64(sample); count++ {
		work()
	}
	return float64(processorTime()-start) / 1e6 / float64(count)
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
