package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

func main() {
	quick := flag.Bool("quick", false, "compress fast rather than well")
	flag.Parse()
	if err := build(*quick); err != nil {
		fmt.Fprintln(os.Stderr, "mkpage:", err)
		os.Exit(1)
	}
}

func build(quick bool) error {
	root, err := pagebuild.FindRoot()
	if err != nil {
		return err
	}
	out := filepath.Join(root, pagebuild.SiteDir)
	if err := pagebuild.Build(pagebuild.Options{Root: root, Out: out, Quick: quick, Log: os.Stderr}); err != nil ||
		quick {
		return err
	}
	wasm, err := os.Stat(filepath.Join(out, pagebuild.Wasm+".gz"))
	if err != nil {
		return err
	}
	fmt.Printf("wasm: %d bytes gzipped (%.2f MB)\n", wasm.Size(), float64(wasm.Size())/1e6)
	return nil
}
