package web

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// exportList names the files of an exported site, so that the next export knows which ones it may replace.
const exportList = "spanwise-files.txt"

// ExportSite writes the page into dir, for any static host and any sub-path. Beside each file that compresses is a
// ".gz" copy, and a ".br" copy if the page has Brotli, for hosts that use them. It replaces an earlier export, and
// writes nothing if another file is in the way.
func (p *Page) ExportSite(dir string) error {
	contents := map[string][]byte{}
	for name, f := range p.files {
		plain, err := f.plain()
		if err != nil {
			return fmt.Errorf("%s is damaged: %w", name, err)
		}
		contents[name] = plain
		if f.gzipped {
			contents[name+pagebuild.GzipSuffix] = f.stored
		}
		if f.brotli != nil {
			contents[name+pagebuild.BrotliSuffix] = f.brotli
		}
	}
	names := slices.Sorted(maps.Keys(contents))

	list, err := os.ReadFile(filepath.Join(dir, exportList))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot export to %s: %w", dir, err)
	}
	ours := strings.Fields(string(list))
	var inTheWay []string
	for _, name := range names {
		if _, err := os.Lstat(filepath.Join(dir, name)); !errors.Is(err, fs.ErrNotExist) &&
			!slices.Contains(ours, name) {
			inTheWay = append(inTheWay, name)
		}
	}
	if len(inTheWay) > 0 {
		return fmt.Errorf("nothing was written: %s holds files that no export made (%s); choose another folder",
			dir, strings.Join(inTheWay, ", "))
	}

	// A host would send an earlier export's compressed copy in place of the new file.
	for _, name := range ours {
		if _, rewritten := contents[name]; !rewritten && filepath.IsLocal(name) {
			if err := os.Remove(filepath.Join(dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}

	// The list goes first, so that an interrupted export can be run again. The worker goes last, because a
	// browser that finds a new one fetches all the rest.
	contents[exportList] = []byte(strings.Join(names, "\n") + "\n")
	order := []string{exportList}
	var last []string
	for _, name := range names {
		if strings.HasPrefix(name, pagebuild.Worker) {
			last = append(last, name)
		} else {
			order = append(order, name)
		}
	}
	for _, name := range append(order, last...) {
		target := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(target), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(target, contents[name], 0o644); err != nil {
			return err
		}
	}
	return nil
}
