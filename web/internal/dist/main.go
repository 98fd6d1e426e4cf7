package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/spanwise/spanwise/internal/version"
	"github.com/spanwise/spanwise/web"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

const (
	program = "./cmd/spanwise"
	prefix  = "spanwise-" + version.Number
)

// target is a system to build for; name is what its users call it.
type target struct{ name, goos, goarch string }

var targets = []target{
	{"linux", "linux", "amd64"}, {"linux", "linux", "arm64"},
	{"macos", "darwin", "amd64"}, {"macos", "darwin", "arm64"},
	{"windows", "windows", "amd64"},
}

// release is the output folder as it fills.
type release struct {
	root, scratch string
	notices       []byte
	checksums     []byte
}

func main() {
	if err := pack(); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func pack() (err error) {
	var r release
	if r.root, err = pagebuild.FindRoot(); err != nil {
		return err
	}
	if r.notices, err = pagebuild.CollectNotices(r.root, program); err != nil {
		return err
	}
	if r.scratch, err = os.MkdirTemp("", "spanwise-dist-"); err != nil {
		return err
	}
	defer os.RemoveAll(r.scratch) //nolint:errcheck // a temporary folder
	if err := os.RemoveAll(filepath.Join(r.root, "dist")); err != nil {
		return err
	}
	if err := os.Mkdir(filepath.Join(r.root, "dist"), 0o755); err != nil {
		return err
	}
	if err := r.addPages(); err != nil {
		return err
	}
	for _, t := range targets {
		if err := r.addProgram(t); err != nil {
			return fmt.Errorf("%s %s: %w", t.name, t.goarch, err)
		}
	}
	if err := r.add(pagebuild.Notices, r.notices); err != nil {
		return err
	}
	return r.add("SHA256SUMS", r.checksums)
}

func (r *release) add(name string, data []byte) error {
	fmt.Printf("dist/%s  %.1f MB\n", name, float64(len(data))/1e6)
	r.checksums = fmt.Appendf(r.checksums, "%x  %s\n", sha256.Sum256(data), name)
	return os.WriteFile(filepath.Join(r.root, "dist", name), data, 0o644)
}

func (r *release) addPages() error {
	page, err := web.Load(os.DirFS(filepath.Join(r.root, pagebuild.SiteDir)))
	if err != nil {
		return err
	}
	single, err := page.SingleFile("")
	if err != nil {
		return err
	}
	if err := r.add(prefix+".html", single); err != nil {
		return err
	}
	const name = prefix + "-site"
	if err := page.ExportSite(filepath.Join(r.scratch, name, name)); err != nil {
		return err
	}
	return r.addArchive(name, zipFormat)
}

func (r *release) addProgram(t target) error {
	name := prefix + "-" + t.name + "-" + t.goarch
	dir := filepath.Join(r.scratch, name, name)
	if err := os.CopyFS(filepath.Join(dir, "docs"), os.DirFS(filepath.Join(r.root, "docs"))); err != nil {
		return err
	}
	for _, file := range []string{"README.md", "LICENSE"} {
		text, err := os.ReadFile(filepath.Join(r.root, file))
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, file), text, 0o644); err != nil {
			return err
		}
	}
	if err := os.WriteFile(filepath.Join(dir, pagebuild.Notices), r.notices, 0o644); err != nil {
		return err
	}
	build := exec.Command("go", "build", "-tags", "page", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", dir,
		program)
	build.Dir, build.Stderr = r.root, os.Stderr
	build.Env = append(build.Environ(), "CGO_ENABLED=0", "GOOS="+t.goos, "GOARCH="+t.goarch)
	if err := build.Run(); err != nil {
		return err
	}
	if t.goos == "windows" {
		return r.addArchive(name, zipFormat)
	}
	return r.addArchive(name, tarFormat)
}

// addArchive packs the scratch folder name, whose one entry is the folder that users get.
func (r *release) addArchive(name string, f format) error {
	data, err := f.pack(os.DirFS(filepath.Join(r.scratch, name)))
	if err != nil {
		return err
	}
	return r.add(name+f.extension, data)
}
