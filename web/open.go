package web

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// Open returns the page in a binary's embedded files. If they are its sources, Open builds it once into the
// user's cache folder and says so on log.
func Open(embedded fs.FS, log io.Writer) (*Page, error) {
	if _, err := fs.Stat(embedded, pagebuild.SiteDir); err == nil {
		built, err := fs.Sub(embedded, pagebuild.SiteDir)
		if err != nil {
			return nil, err
		}
		return Load(built)
	}

	cache, err := os.UserCacheDir()
	if err != nil {
		return nil, fmt.Errorf("there is no cache folder to build the page in: %w", err)
	}
	key, err := sourceKey(embedded)
	if err != nil {
		return nil, err
	}
	out := filepath.Join(cache, "spanwise", "page-"+key)
	if page, err := Load(os.DirFS(out)); err == nil {
		return page, nil
	}
	fmt.Fprintf(log, "Building the page into %s\nThis happens once, needs Go and npm, and may take a few minutes.\n",
		out)
	buildErr := buildFrom(embedded, out, log)
	removeOldPages(filepath.Dir(out))
	page, err := Load(os.DirFS(out)) // another start may have got there first
	if err != nil {
		return nil, cmp.Or(buildErr, err)
	}
	return page, nil
}

// sourceKey changes whenever any source does.
func sourceKey(sources fs.FS) (string, error) {
	hash := sha256.New()
	err := fs.WalkDir(sources, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(sources, name)
		fmt.Fprintf(hash, "%s %d\n%s", name, len(data), data)
		return err
	})
	return fmt.Sprintf("%.8x", hash.Sum(nil)), err
}

func buildFrom(sources fs.FS, out string, log io.Writer) error {
	if err := os.MkdirAll(filepath.Dir(out), 0o755); err != nil {
		return err
	}
	root, err := os.MkdirTemp(filepath.Dir(out), "sources-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(root) //nolint:errcheck // removeOldPages gets what stays behind
	if err := os.CopyFS(root, sources); err != nil {
		return err
	}
	return pagebuild.Build(pagebuild.Options{Root: root, Out: out, Compression: pagebuild.Moderate, Log: log})
}

// removeOldPages clears what earlier versions and interrupted builds left, as far as it can.
// A version that is still in use builds its page again.
func removeOldPages(dir string) {
	const keepFor = 7 * 24 * time.Hour
	for _, pattern := range []string{"page-*", "sources-*", "unfinished-*"} {
		names, _ := fs.Glob(os.DirFS(dir), pattern)
		for _, name := range names {
			name = filepath.Join(dir, name)
			if info, err := os.Stat(name); err == nil && time.Since(info.ModTime()) > keepFor {
				_ = os.RemoveAll(name)
			}
		}
	}
}
