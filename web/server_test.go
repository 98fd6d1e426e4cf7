package web

import (
	"context"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// ask sends one request; headers are names and values in turn.
func ask(page *Page, method, target string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, nil)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Add(headers[i], headers[i+1])
	}
	w := httptest.NewRecorder()
	page.ServeHTTP(w, r)
	return w
}

func TestMediaTypesAndPolicy(t *testing.T) {
	page := samplePage(t)
	for target, want := range map[string]string{
		"/":                     "text/html; charset=utf-8",
		"/index.html?from=mail": "text/html; charset=utf-8",
		"/app-worker.js":        "text/javascript; charset=utf-8",
		"/manifest.webmanifest": "application/manifest+json",
		"/web/app.wasm":         "application/wasm",
		"/web/app.css":          "text/css; charset=utf-8",
		"/web/icon.svg":         "image/svg+xml",
		"/web/icon-192.png":     "image/png",
	} {
		w := ask(page, http.MethodGet, target, "Accept-Encoding", "gzip")
		if got := w.Header().Get("Content-Type"); w.Code != http.StatusOK || got != want {
			t.Errorf("%s: %d %q, want 200 %q", target, w.Code, got, want)
		}
		policy := w.Header().Get("Content-Security-Policy")
		if !strings.Contains(policy, "script-src 'self' 'wasm-unsafe-eval';") ||
			strings.Contains(policy, "frame-ancestors") {
			t.Errorf("%s: policy %q", target, policy)
		}
	}
}

func TestEncodingFollowsTheClientsWeights(t *testing.T) {
	const refused = "406"
	full, quick := samplePage(t), quickPage(t)
	bodies := map[string]string{
		"": "\x00asm", "br": string(brotliOf(t, "\x00asm")), "gzip": string(sampleFiles(t, "")["web/app.wasm.gz"].Data),
	}
	for _, c := range []struct{ accepted, full, quick string }{
		{"gzip, deflate, br, zstd", "br", "gzip"},
		{"gzip, deflate", "gzip", "gzip"},
		{"br", "br", ""},
		{"BR;Q=0.6,\tGZIP ; q=0.5", "br", "gzip"},
		{"br;q=0.5, gzip", "gzip", "gzip"},
		{"br;q=0, gzip;q=0.001", "gzip", "gzip"},
		{"br;q=0.5, identity", "", ""},
		{"gzip;q=0", "", ""},
		{"*", "br", "gzip"},
		{"br;q=0, *", "gzip", "gzip"},
		{"gzip;q=0.5, br;q=0.5, *", "", ""},
		{"", "", ""},
		{"zstd, brotli", "", ""},
		{"br;q=NaN, gzip;q=7, identity;q=no", "", ""},
		{"identity, *;q=0", "", ""},
		{"br, identity;q=0", "br", refused},
		{"*;q=0", refused, refused},
	} {
		for page, want := range map[*Page]string{full: c.full, quick: c.quick} {
			w := ask(page, http.MethodGet, "/web/app.wasm", "Accept-Encoding", c.accepted)
			right := w.Header().Get("Content-Encoding") == want && w.Body.String() == bodies[want]
			if want == refused {
				right = w.Code == http.StatusNotAcceptable
			}
			if !right || w.Header().Get("Vary") != "Accept-Encoding" {
				t.Errorf("accepting %q, want %q: %d with %v and %q", c.accepted, want, w.Code, w.Header(), w.Body)
			}
		}
	}
	w := ask(full, http.MethodGet, "/", "Accept-Encoding", "gzip", "Accept-Encoding", "br")
	if got := w.Header().Get("Content-Encoding"); got != "br" {
		t.Errorf("with Brotli on a second line, the encoding is %q", got)
	}
}

func TestATagAndAHeadDescribeOneEncoding(t *testing.T) {
	page, encodings := samplePage(t), []string{"br", "gzip", "identity"}
	for _, held := range encodings {
		get := ask(page, http.MethodGet, "/", "Accept-Encoding", held)
		head := ask(page, http.MethodHead, "/", "Accept-Encoding", held)
		if head.Body.Len() > 0 || !maps.EqualFunc(head.Header(), get.Header(), slices.Equal) {
			t.Errorf("%s: HEAD gives %v and %d bytes, and GET %v", held, head.Header(), head.Body.Len(), get.Header())
		}
		for _, wanted := range encodings {
			w := ask(page, http.MethodGet, "/", "Accept-Encoding", wanted, "If-None-Match", get.Header().Get("ETag"))
			if unchanged := w.Code == http.StatusNotModified && w.Body.Len() == 0; unchanged != (wanted == held) ||
				w.Header().Get("Vary") != "Accept-Encoding" {
				t.Errorf("asking for %s with the tag of %s: %d with %v", wanted, held, w.Code, w.Header())
			}
		}
	}
}

func TestCaching(t *testing.T) {
	page := samplePage(t)
	for target, want := range map[string]string{
		"/":                   "no-cache",
		"/app-worker.js":      "no-cache",
		"/web/app.wasm?v=old": "no-cache",
		"/web/app.wasm?v=" + page.files[pagebuild.Wasm].fingerprint: "public, max-age=31536000, immutable",
	} {
		if got := ask(page, http.MethodGet, target).Header().Get("Cache-Control"); got != want {
			t.Errorf("%s: Cache-Control %q, want %q", target, got, want)
		}
	}
}

func TestEveryReplySendsTheBodyThatItDeclares(t *testing.T) {
	server := httptest.NewServer(samplePage(t))
	defer server.Close()
	for _, c := range []struct {
		header, value string
		plain, zipped int
	}{
		{"Accept", "*/*", http.StatusOK, http.StatusOK},
		{"If-Match", `"another"`, http.StatusPreconditionFailed, http.StatusPreconditionFailed},
		{"If-None-Match", "*", http.StatusNotModified, http.StatusNotModified},
		{"Range", "bytes=1-2", http.StatusPartialContent, http.StatusOK},
		{"Range", "bytes=900-", http.StatusRequestedRangeNotSatisfiable, http.StatusOK},
	} {
		for encoding, want := range map[string]int{"identity": c.plain, "gzip": c.zipped, "br": c.zipped} {
			request, err := http.NewRequest(http.MethodGet, server.URL+"/web/app.wasm", nil)
			must(t, err)
			request.Header.Set("Accept-Encoding", encoding)
			request.Header.Set(c.header, c.value)
			response, err := server.Client().Do(request)
			must(t, err)
			body, err := io.ReadAll(response.Body)
			must(t, response.Body.Close())
			encoded := response.Header.Get("Content-Encoding") != ""
			if err != nil || response.StatusCode != want || response.ContentLength != int64(len(body)) ||
				encoded && len(body) == 0 {
				t.Errorf("%s, %s: %s: %s with %v and %d bytes, %v", encoding, c.header, c.value, response.Status,
					response.Header, len(body), err)
			}
		}
	}
}

func TestOtherRequests(t *testing.T) {
	page := samplePage(t)
	for _, c := range []struct {
		method, target string
		want           int
	}{
		{http.MethodHead, "/", http.StatusOK},
		{http.MethodPost, "/", http.StatusMethodNotAllowed},
		{http.MethodGet, "/missing", http.StatusNotFound},
		{http.MethodGet, "/web/", http.StatusNotFound},
		{http.MethodGet, "/../go.mod", http.StatusNotFound},
	} {
		if got := ask(page, c.method, c.target).Code; got != c.want {
			t.Errorf("%s %s: %d, want %d", c.method, c.target, got, c.want)
		}
	}
}

func TestServeUntilStopped(t *testing.T) {
	listener, err := Listen("127.0.0.1:0")
	must(t, err)
	address := listener.Addr().String()
	_, err = Listen(address)
	wantError(t, err, "already in use")

	page := samplePage(t)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	stopped := make(chan error)
	go func() { stopped <- page.Serve(ctx, listener) }()
	response, err := http.Get("http://" + address + "/web/boot.js")
	must(t, err)
	body, err := io.ReadAll(response.Body)
	must(t, err)
	must(t, response.Body.Close())
	if string(body) != "boot()" {
		t.Errorf("served %q", body)
	}

	stop()
	must(t, <-stopped)
	again, err := Listen(address)
	must(t, err)
	must(t, again.Close())
}

func TestListenExplainsABadAddress(t *testing.T) {
	_, err := Listen("8080")
	wantError(t, err, "HOST:PORT")
}
