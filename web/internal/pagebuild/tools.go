package pagebuild

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

var (
	wasmTarget   = []string{"GOOS=js", "GOARCH=wasm"}
	nativeTarget []string
)

// command runs a tool in dir and returns what it prints.
func command(dir string, env []string, tool string, args ...string) (string, error) {
	cmd := exec.Command(tool, args...)
	cmd.Dir = dir
	cmd.Env = append(append(cmd.Environ(), "GOWORK=off"), env...) // a workspace above the cache folder is not ours
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if errors.Is(err, exec.ErrNotFound) {
		return "", fmt.Errorf("building the page needs Go and Node.js with npm, and %s is not on PATH", tool)
	}
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", tool, args[0], err, bytes.TrimSpace(stderr.Bytes()))
	}
	return strings.TrimSpace(string(out)), nil
}

func goEnv(dir, name string) (string, error) { return command(dir, nativeTarget, "go", "env", name) }

// FindRoot returns the source tree that holds the working directory.
func FindRoot() (string, error) {
	mod, err := goEnv(".", "GOMOD")
	if err != nil {
		return "", err
	}
	if mod == "" || mod == os.DevNull {
		return "", errors.New("run this inside the Spanwise source tree")
	}
	return filepath.Dir(mod), nil
}

// installPackages runs npm unless what it installed last is what the lock file asks for.
func installPackages(root string, log io.Writer) error {
	dir := filepath.Join(root, "static")
	wanted, err := readLock(filepath.Join(dir, "package-lock.json"))
	if err != nil {
		return err
	}
	installed, err := readLock(filepath.Join(dir, "node_modules", ".package-lock.json"))
	current := err == nil
	for name, p := range wanted.Packages {
		current = current && (name == "" || installed.Packages[name] == p)
	}
	if current {
		return nil
	}
	fmt.Fprintln(log, "Fetching ECharts with npm")
	_, err = command(dir, nativeTarget, "npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline",
		"--no-audit", "--no-fund")
	return err
}

// lock is npm's list of packages by folder.
type lock struct {
	Packages map[string]struct {
		Version string `json:"version"`
		Dev     bool   `json:"dev"`
	} `json:"packages"`
}

func readLock(name string) (lock, error) {
	var l lock
	data, err := os.ReadFile(name)
	if err != nil {
		return l, err
	}
	if err := json.Unmarshal(data, &l); err != nil {
		return l, fmt.Errorf("%s: %w", name, err)
	}
	return l, nil
}
