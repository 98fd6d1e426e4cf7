// Command spanwise-wasm is the page's main, built for the browser.
//
// With the argument "trial" it prints some results and ends. The page's build compares them before and after it rewrites the wasm.
package main

import (
	"fmt"
	"os"

	"github.com/spanwise/spanwise/app"
)

func main() {
	if len(os.Args) < 2 || os.Args[1] != "trial" {
		app.Run()
	} else if err := trial(os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
