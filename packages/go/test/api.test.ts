import { settingsOf } from "@tbnf/codegen";
import { analysisOf } from "@tbnf/core/testing";
import { filesOfJob } from "@tbnf/native/testing";
import { canTestWith, createProject, isOnPath } from "@tbnf/testing";
import { describe, expect, test } from "vitest";
import { GO } from "../src/index.ts";
import { GO_MOD, HAS_GO, outputOf, QUICKLY } from "./support.ts";

const SUMS = `## A sum, with ''quotes'' that gofmt would curl.
##  - and a list
## +build ignore
@export @leftrec Sum = @:Add | @:Atom;
Add = left:Sum '+' right:Atom;
Atom = @:Word | '(' @:Sum ')';
@export @position @check(isKnown) Word = text:/[a-z😀]+/;`;
const SUMS_EXTERNS = `package sums

type Context struct{ Seen []string }

func isKnown(word *Word, context *Context) (bool, error) {
	if word.Text == "boom" {
		panic("boom")
	}
	context.Seen = append(context.Seen, word.Text)
	return word.Text != "bad", nil
}
`;

const TYPED = `type option<a>
case none : () -> option<a>
case some : (item: a) -> option<a>
extern type moment
extern var empty : <a> list<a>
extern var push : <a> (list<a>, a) -> list<a>
start : "x" { (push(empty, some(1.5)), 7, $1) }
      | "y" { ([none()], 8, $1) }`;
const TYPED_EXTERNS = `package typed

type List[T any] []T

func empty[A any]() List[A] { return nil }

func Append[A any](items List[A], item A) List[A] { return append(items, item) }
`;
const config = {
  rename_type: (name) => ({ int: "uint8", float: "float32", list: "List", token: "Lexeme", moment: "int64" })[name],
  rename_var: (name) => ({ push: "Append" })[name],
  rename_field: (name) => ({ item: "JSONItem" })[name],
};

const SCRIPT = `package main

import (
	"errors"
	"fmt"
	"strings"
	"sync"

	"program/sums"
	"program/tokens"
	"program/typed"
)

func nested(depth int) string { return strings.Repeat("(", depth) + "a" + strings.Repeat(")", depth) }

func main() {
	tree, _ := sums.Parse("😀 + (b+c)", nil)
	sums.Walk(tree, func(node sums.Node) bool {
		fmt.Printf("%T ", node)
		return node == any(tree)
	})
	fmt.Println(*tree.(*sums.Add).Left.(*sums.Word), len(sums.Children(tree)))

	context, end := &sums.Context{}, 0
	word, _ := sums.ParseWord("ab + c", &sums.ParseOptions{Partial: true, End: &end, Context: context})
	fmt.Println(word.Text, end, context.Seen)

	for _, text := range []string{"a +\\n bad", "a\\n+\\xff", "(a", "boom"} {
		_, err := sums.Parse(text, &sums.ParseOptions{Source: "in"})
		var syntax *sums.ParseError
		if errors.As(err, &syntax) {
			fmt.Print(syntax.Code, " ", syntax.Offset, syntax.Unclosed, " ")
		}
		fmt.Printf("%T %v\\n", err, err)
	}

	_, deep := sums.Parse(nested(50000), nil)
	_, shallow := tokens.Parse(nested(50), &tokens.ParseOptions{MaxDepth: 20})
	chain, _ := tokens.Parse("a"+strings.Repeat("+a", 30000), nil)
	count := 0
	tokens.Walk(chain, func(tokens.Node) bool { count++; return true })
	fmt.Println(deep.(*sums.ParseError).Code, shallow.(*tokens.ParseError).Code, count)

	var group sync.WaitGroup
	for depth := 0; depth < 32; depth++ {
		group.Add(1)
		go func(text string) {
			defer group.Done()
			_, one := sums.Parse(text, nil)
			_, other := tokens.Parse(text, nil)
			_, wrong := tokens.Parse(text+"+", nil)
			if one != nil || other != nil || wrong == nil {
				fmt.Println(one, other, wrong)
			}
		}(nested(depth * 10))
	}
	group.Wait()

	for _, text := range []string{"x", "y"} {
		value, _ := typed.Parse(text, nil)
		var token typed.Lexeme = value.Item3
		fmt.Printf("%T %+v %T %s\\n", value.Item1, value.Item1[0], value.Item2, token.Text)
	}
}
`;

function packageOf(name, source, path, externs, options = {}) {
  const job = { analysis: analysisOf(source, { path }).analysis, options: { ...options, emit: ["walk"] }, externs };
  return filesOfJob(GO, job, name).map(({ path, text }) => [`${name}/${path}`, text]);
}

describe.runIf(canTestWith("Go", HAS_GO))("a Go parser", () => {
  test("has its options, errors and limits, follows the configuration, and serves many goroutines", {
    timeout: 0,
  }, () => {
    const files = [
      ...packageOf("sums", SUMS, "g.ebnf", SUMS_EXTERNS),
      ...packageOf(
        "tokens",
        "grammar g; s : e EOF ; e : e '+' e # Add | '(' e ')' # Group | A # Leaf ; A : 'a' ;",
        "g.g4",
      ),
      ...packageOf("typed", TYPED, "g.tbnf", TYPED_EXTERNS, { config }),
    ];
    const { folder } = createProject({ ...Object.fromEntries(files), "go.mod": GO_MOD, "main.go": SCRIPT });
    // The race detector needs a C compiler, and the standard library built once more.
    const race = process.env.RUNS && canTestWith("gcc", isOnPath("gcc")) ? ["-race"] : [];
    expect(outputOf(folder, "go", "run", ...race, QUICKLY, ".")).toBe(`*sums.Add *sums.Word *sums.Add {😀 {0 4}} 2
ab 2 [ab]
syntax 8 <nil> *sums.ParseError in:2:5: expected Word that passes isKnown, found end of input
syntax 3 <nil> *sums.ParseError in:2:2: this is not valid UTF-8
syntax 2 &{( 0 1 1} *sums.ParseError in:1:3: expected ")" or "+", found end of input
*sums.PanicError panic while parsing: boom
too-deep too-deep 90003
typed.List[program/typed.Option[float32]] &{JSONItem:1.5} uint8 x
typed.List[program/typed.Option[float32]] &{} uint8 y
`);
    expect(outputOf(folder, "gofmt", "-d", "sums", "tokens", "typed")).toBe("");
  });
});

test.each([
  ["my_test", "mytest_externs.go"],
  ["_x.linux", "xlinux_externs.go"],
  ["main", "mainparser_externs.go"],
  ["type", "typeparser_externs.go"],
])("the grammar %s gets files that Go builds", (language, path) => {
  expect(GO.externsPath(settingsOf({ language }))).toBe(path);
});

test("what Go cannot take is refused", () => {
  expect(GO.faultIn(settingsOf({ package: "a.b" }))).toBe("a.b is not the name of a Go package");
  expect(GO.faultIn(settingsOf({ package: "a", emit: ["main"] }))).toBe(
    "a program in Go is the package main, and not a",
  );
  const rename_type = (name) => (name === "str" ? "[]byte" : undefined);
  expect(() => packageOf("g", TYPED, "g.tbnf", "", { config: { rename_type } })).toThrow("but Go can only use string");
});
