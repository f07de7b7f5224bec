package main

import (
	"fmt"
	"io"
	"log"
	"os"
)

func main() {
	text, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	value, err := Parse(string(text), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(value)
}
