package pagebuild

import (
	"embed"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// slim holds small stand-ins for standard packages, each file named for its import path with dots for slashes.
// go-app and go-echarts import these packages for their server halves, and the linker must keep whatever a
// package's initialisation reaches: TLS, X.509, the FIPS module and Unicode's tables, none of which the page uses.
//
//go:embed slim/*.txt
var slim embed.FS

// outsideModuleCache gives a path to goRoot that can be overlaid. A toolchain that go fetched by itself lies in the
// module cache, where overlays are refused, so it is reached through a link.
func outsideModuleCache(root, goRoot, scratch string) (string, error) {
	moduleCache, err := goEnv(root, "GOMODCACHE")
	if err != nil || !strings.HasPrefix(goRoot, moduleCache+string(filepath.Separator)) {
		return goRoot, err
	}
	link := filepath.Join(scratch, "go")
	return link, os.Symlink(goRoot, link)
}

// slimPackages maps each replaced import path to its stand-in's name.
func slimPackages(standIns fs.FS) (map[string]string, error) {
	names, err := fs.Glob(standIns, "slim/*.txt")
	packages := map[string]string{}
	for _, name := range names {
		dotted := strings.TrimSuffix(strings.TrimPrefix(name, "slim/"), ".txt")
		packages[strings.ReplaceAll(dotted, ".", "/")] = name
	}
	return packages, err
}

// writeOverlay writes the file for go build -overlay, which changes nothing on disk.
func writeOverlay(dir, goRoot string, standIns fs.FS) (string, error) {
	packages, err := slimPackages(standIns)
	if err != nil {
		return "", err
	}
	if err := os.CopyFS(dir, standIns); err != nil {
		return "", err
	}
	pacer, patched, err := writePacer(dir, goRoot)
	if err != nil {
		return "", err
	}
	replace := map[string]string{pacer: patched}
	for importPath, standIn := range packages {
		source := filepath.Join(goRoot, "src", filepath.FromSlash(importPath))
		entries, err := os.ReadDir(source)
		if err != nil {
			return "", err
		}
		for _, entry := range entries {
			if !entry.IsDir() {
				replace[filepath.Join(source, entry.Name())] = ""
			}
		}
		replace[filepath.Join(source, "slim.go")] = filepath.Join(dir, filepath.FromSlash(standIn))
	}
	data, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	name := filepath.Join(dir, "overlay.json")
	return name, os.WriteFile(name, data, 0o644)
}
