package web

import (
	"bytes"
	"cmp"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// ServeHTTP answers with the page's files.
func (p *Page) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Content-Security-Policy", p.policy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "This server only hands out the page's files.", http.StatusMethodNotAllowed)
		return
	}
	name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), pagebuild.Index)
	f, ok := p.files[name]
	if !ok {
		http.NotFound(w, r)
		return
	}

	chosen := unencoded
	if f.gzipped {
		header.Set("Vary", "Accept-Encoding")
		if chosen, ok = chooseEncoding(r.Header.Values("Accept-Encoding"), f.encodings()); !ok {
			http.Error(w, fmt.Sprintf("%s comes only in the encodings %v.", name, f.encodings()),
				http.StatusNotAcceptable)
			return
		}
	}
	body, tag, err := f.in(chosen)
	if err != nil {
		http.Error(w, name+" is damaged: "+err.Error(), http.StatusInternalServerError)
		return
	}
	if chosen != unencoded {
		header.Set("Content-Encoding", string(chosen))
		r = r.Clone(r.Context())
		r.Header.Del("Range") // of no use in an encoded body
	}
	header.Set("Content-Type", pagebuild.MediaType(name))
	header.Set("ETag", `"`+tag+`"`)
	header.Set("Cache-Control", "no-cache")
	if r.URL.Query().Get("v") == f.fingerprint {
		header.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	http.ServeContent(fileWriter{w, len(body)}, r, name, time.Time{}, bytes.NewReader(body))
}

// fileWriter makes the headers describe the body that ServeContent decides to send.
type fileWriter struct {
	http.ResponseWriter
	length int
}

func (w fileWriter) WriteHeader(status int) {
	switch header := w.Header(); status {
	case http.StatusOK: // ServeContent leaves the length of an encoded body unset
		header.Set("Content-Length", strconv.Itoa(w.length))
	case http.StatusPreconditionFailed:
		for _, name := range []string{"Content-Encoding", "Content-Type", "Cache-Control"} {
			header.Del(name)
		}
	}
	w.ResponseWriter.WriteHeader(status)
}
