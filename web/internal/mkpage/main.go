package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

func main() {
	quick := flag.Bool("quick", false, "gzip fast rather than well, and leave Brotli out")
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
	o := pagebuild.Options{Root: root, Out: filepath.Join(root, pagebuild.SiteDir), Log: os.Stderr}
	if quick {
		o.Compression = pagebuild.Quick
	}
	if err := pagebuild.Build(o); err != nil || quick {
		return err
	}
	return printSizes(filepath.Join(o.Out, pagebuild.Wasm))
}

func printSizes(wasm string) error {
	brotli, err := os.Stat(wasm + pagebuild.BrotliSuffix)
	if err != nil {
		return err
	}
	gzipped, err := os.Stat(wasm + pagebuild.GzipSuffix)
	if err != nil {
		return err
	}
	verdict := "within"
	if brotli.Size() > pagebuild.WasmLimit {
		verdict = "OVER"
	}
	fmt.Printf("wasm: %d bytes in Brotli (%.2f MB, %s the limit of %.1f MB), %d bytes gzipped (%.2f MB)\n",
		brotli.Size(), float64(brotli.Size())/1e6, verdict, pagebuild.WasmLimit/1e6,
		gzipped.Size(), float64(gzipped.Size())/1e6)
	return nil
}
