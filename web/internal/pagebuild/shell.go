package pagebuild

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path"
	"slices"
	"strings"
	"text/template"
)

// cached is a file that the service worker keeps.
type cached struct {
	URL       string `json:"url"`
	Integrity string `json:"integrity"`
	Type      string `json:"type"`
	Needed    bool   `json:"needed"` // the page cannot start without it
}

// cached describes a file that has been added. Code and styles carry their fingerprint, so no cache can mix two builds.
func (f file) cached() cached {
	c := cached{URL: f.name, Integrity: Integrity(f.plain), Type: MediaType(f.name)}
	if c.Needed = slices.Contains([]string{".wasm", ".js", ".css"}, path.Ext(f.name)); c.Needed {
		c.URL += "?v=" + Fingerprint(f.stored)
	}
	return c
}

// addShell adds the two files that name all the others: the HTML and the service worker.
func (b *builder) addShell() {
	if b.err != nil {
		return
	}
	index, worker := b.read("static/page/"+Index), b.read("static/page/"+Worker)
	// A browser hashes a script in the index with LF line ends, whatever a checkout gave it.
	recovery := strings.ReplaceAll(string(b.read("static/page/recover.js")), "\r\n", "\n")
	data := shellData{Icon: string(b.read(iconSource)), Policy: policyWith(recovery), Recover: recovery}
	for _, f := range b.files {
		data.files = append(data.files, f.cached())
	}
	data.Files = string(b.keep(json.Marshal(data.files)))
	data.Build = Fingerprint(slices.Concat(index, worker, []byte(b.Version+data.Policy+data.Files)))

	wasm := data.file(Wasm)
	settings := Settings{
		Build: data.Build, Wasm: wasm.URL, WasmIntegrity: wasm.Integrity, Worker: Worker, Env: Env{Version: b.Version},
	}
	data.Settings = string(b.keep(json.Marshal(settings)))
	index = b.keep(data.fill(Index, index))
	data.Index = string(index)
	b.add(Index, index)
	b.add(Worker, b.keep(data.fill(Worker, worker)))
}

// shellData is what the templates in static/page may use.
type shellData struct {
	Build, Icon, Index, Policy, Recover string
	Files, Settings                     string // as JSON

	files []cached
}

func (d shellData) file(name string) cached {
	for _, f := range d.files {
		if address, _, _ := strings.Cut(f.URL, "?"); address == name {
			return f
		}
	}
	return cached{URL: name}
}

// needed gives a quoted address, and the attributes by which the browser and recover.js verify the file.
// Without crossorigin, a browser would refuse to verify it in a sandboxed frame.
func (d shellData) needed(name string) string {
	f := d.file(name)
	return fmt.Sprintf(`%q integrity=%q crossorigin data-needed`, f.URL, f.Integrity)
}

func (d shellData) fill(name string, source []byte) ([]byte, error) {
	t, err := template.New(name).Funcs(template.FuncMap{"needed": d.needed}).Parse(string(source))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = t.Execute(&out, d)
	return out.Bytes(), err
}
