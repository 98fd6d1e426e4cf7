package pagebuild

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// CollectNotices returns the licences of Spanwise and of everything in the page, and in the given native programs too.
func CollectNotices(root string, programs ...string) ([]byte, error) {
	goRoot, err := goEnv(root, "GOROOT")
	if err != nil {
		return nil, err
	}
	folders := map[string]string{}
	if err := addModules(folders, root, wasmTarget, wasmMain); err != nil {
		return nil, err
	}
	for _, program := range programs {
		if err := addModules(folders, root, nativeTarget, program); err != nil {
			return nil, err
		}
	}
	packages, err := readLock(filepath.Join(root, "static", "package-lock.json"))
	if err != nil {
		return nil, err
	}
	for folder, p := range packages.Packages {
		if folder != "" && !p.Dev {
			folders[strings.TrimPrefix(folder, "node_modules/")+" "+p.Version] = filepath.Join(root, "static", folder)
		}
	}

	var out bytes.Buffer
	if err := writeLicences(&out, "Spanwise", root); err != nil {
		return nil, err
	}
	// Homebrew keeps Go's licence one folder up, and Debian apart from GOROOT.
	const goTitle = "The Go runtime and standard library"
	if writeLicences(&out, goTitle, goRoot) != nil && writeLicences(&out, goTitle, filepath.Dir(goRoot)) != nil {
		fmt.Fprintf(&out,
			"== %s ==\n\nCopyright The Go Authors, under the BSD 3-Clause licence: https://go.dev/LICENSE\n\n", goTitle)
	}
	for _, title := range slices.Sorted(maps.Keys(folders)) {
		if err := writeLicences(&out, title, folders[title]); err != nil {
			return nil, err
		}
	}
	return out.Bytes(), nil
}

// addModules notes the folder of each other module that a program links.
func addModules(folders map[string]string, root string, target []string, program string) error {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	list, err := command(root, target, "go", "list", "-buildvcs=false", "-deps", "-f", format, program)
	for line := range strings.Lines(list) {
		if title, dir, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok {
			folders[title] = dir
		}
	}
	return err
}

func writeLicences(out *bytes.Buffer, title, dir string) error {
	var texts [][]byte
	for _, pattern := range []string{"LICEN[CS]E*", "COPYING*", "NOTICE*", "licenses/*"} {
		names, err := filepath.Glob(filepath.Join(dir, pattern))
		if err != nil {
			return err
		}
		for _, name := range names {
			text, err := os.ReadFile(name)
			if err != nil {
				return err
			}
			texts = append(texts, bytes.TrimSpace(text))
		}
	}
	if len(texts) == 0 {
		return fmt.Errorf("%s has no licence file in %s", title, dir)
	}
	fmt.Fprintf(out, "== %s ==\n\n%s\n\n", title, bytes.Join(texts, []byte("\n\n")))
	return nil
}
