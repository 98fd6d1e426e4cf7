package design

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"io"
	"net/url"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// Link is an address within the page: a view, its state and perhaps a design.
// All of it lives in the fragment, which a browser never sends to a server:
//
//	#/crossing?v=1&section=12&d=eNpLy…
//
// v, the link's version, comes first and d, the packed design, last, so a link
// that is cut anywhere between them is known to be cut off.
type Link struct {
	View     string     // such as "crossing" or "learn/2/1"
	State    url.Values // the view's own; "v" and "d" are taken
	Document Document   // the zero Document where the link holds no design
}

var errCutOff = Problems{{Cause: "this link is cut off or damaged: ask for the whole link, or for the design file"}}

// HasDesign reports whether the link carries a design.
func (l Link) HasDesign() bool { return l.Document.root != nil }

// URL is the link on the page at base. Comments in the design are left out to keep it short.
func (l Link) URL(base string) string {
	base, _, _ = strings.Cut(base, "#")
	var query []string
	if l.HasDesign() {
		query = append(query, "v="+strconv.Itoa(Version))
	}
	if len(l.State) > 0 {
		query = append(query, l.State.Encode())
	}
	if l.HasDesign() {
		query = append(query, "d="+pack(l.Document.root.flow()))
	}
	return strings.TrimSuffix(base+"#/"+l.View+"?"+strings.Join(query, "&"), "?")
}

func pack(text string) string {
	var packed bytes.Buffer
	// The level is valid and a buffer takes every write, so none of these can fail.
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestCompression)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// IsLink tells a link from a path or from the text of a design file.
func IsLink(text string) bool {
	before, _, hasFragment := strings.Cut(strings.TrimLeft(text, " \t\r\n<\"'"), "#/")
	return hasFragment && !strings.ContainsAny(before, " \n") && (before == "" || strings.Contains(before, "://"))
}

// ParseLink reads a link or its fragment. It forgives the line breaks and
// closing punctuation that mail adds. On an error, View is still set.
func ParseLink(text string) (Link, error) {
	if len(text) > 2*MaxBytes {
		return Link{}, errTooLarge
	}
	_, fragment, _ := strings.Cut(strings.Join(strings.Fields(text), ""), "#")
	view, query, _ := strings.Cut(strings.TrimRight(fragment, `.,;>)"'`), "?")
	state, _ := url.ParseQuery(strings.ReplaceAll(query, "&amp;", "&")) // keeps the pairs that it can read
	link := Link{View: strings.ToLower(strings.Trim(view, "/")), State: state}
	if !state.Has("v") && !state.Has("d") {
		return link, nil
	}
	version, packed := state.Get("v"), state.Get("d")
	state.Del("v")
	state.Del("d")
	if version != "" && version != strconv.Itoa(Version) {
		return link,
			Problems{{Cause: "this link is in format version " + unit.Quote(version) +
				", which this Spanwise does not read: update Spanwise"}}
	}
	data, err := unpack(packed)
	if err != nil {
		return link, err
	}
	link.Document, err = Read(data)
	if link.HasDesign() {
		link.Document.root.forgetLines()
	}
	return link, err
}

func unpack(packed string) ([]byte, error) {
	r, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(packed)))
	if err != nil {
		return nil, errCutOff
	}
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if len(data) > MaxBytes {
		return nil, errTooLarge
	}
	if errors.Join(err, r.Close()) != nil {
		return nil, errCutOff
	}
	return data, nil
}
