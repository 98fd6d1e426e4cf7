package baseline

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/spanwise/spanwise/web"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// Commit is the release.
const Commit = "4267376"

// ErrNoHistory is the error in a shallow clone, or in sources that came without Git.
var ErrNoHistory = errors.New("release " + Commit + " is not in this copy's Git history")

// Tree is the folder of a source tree.
type Tree string

// Release gives the release's sources, from the history of this tree.
func (t Tree) Release() (Tree, error) {
	dir := t.Path("bin/release-" + Commit)
	if _, err := os.Stat(dir); err == nil {
		return Tree(dir), nil
	}
	if _, err := t.Run("git", "cat-file", "-e", Commit+"^{commit}"); err != nil {
		return "", ErrNoHistory
	}
	archive, err := t.Run("git", "archive", "--format=zip", Commit)
	if err != nil {
		return "", err
	}
	sources, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return "", err
	}
	// The folder gets its name last, so that an interrupted run leaves no half of a tree.
	unfinished := dir + "-unfinished"
	if err := os.RemoveAll(unfinished); err != nil {
		return "", err
	}
	if err := os.CopyFS(unfinished, sources); err != nil {
		return "", err
	}
	return Tree(dir), os.Rename(unfinished, dir)
}

// Page gives the page that the tree's own mkpage builds, unless it has built one before.
func (t Tree) Page() (*web.Page, error) {
	site := os.DirFS(t.Path(pagebuild.SiteDir))
	if page, err := web.Load(site); err == nil {
		return page, nil
	}
	if _, err := t.Run("go", "run", "./web/internal/mkpage"); err != nil {
		return nil, err
	}
	return web.Load(site)
}

// Path is that of a file in the tree, whose name has slashes.
func (t Tree) Path(name string) string { return filepath.Join(string(t), filepath.FromSlash(name)) }

// Run runs a program at the tree's root, and returns what it prints.
func (t Tree) Run(program string, args ...string) ([]byte, error) {
	command := exec.Command(program, args...)
	command.Dir = string(t)
	command.Env = append(command.Environ(), "GOWORK=off")
	var complaints bytes.Buffer
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s in %s: %w\n%s%s", command, t, err, out, &complaints)
	}
	return out, nil
}
