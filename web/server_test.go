package web

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// ask sends one request; headers are names and values in turn.
func ask(page *Page, method, target string, headers ...string) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, nil)
	for i := 0; i < len(headers); i += 2 {
		r.Header.Set(headers[i], headers[i+1])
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

func TestGzipOnlyForClientsThatTakeIt(t *testing.T) {
	page := samplePage(t)
	for accepted, gzipped := range map[string]bool{
		"gzip, deflate, br": true, "br, GZIP; q=0.5": true, "": false, "identity": false, "gzip;q=0": false,
	} {
		w := ask(page, http.MethodGet, "/web/app.wasm", "Accept-Encoding", accepted)
		body, err := file{stored: w.Body.Bytes(), gzipped: gzipped}.plain()
		must(t, err)
		if (w.Header().Get("Content-Encoding") == "gzip") != gzipped || string(body) != "\x00asm" ||
			w.Header().Get("Vary") != "Accept-Encoding" {
			t.Errorf("accepting %q: headers %v, body %q", accepted, w.Header(), body)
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

	tag := ask(page, http.MethodGet, "/", "Accept-Encoding", "gzip").Header().Get("ETag")
	if w := ask(page, http.MethodGet, "/", "Accept-Encoding", "gzip", "If-None-Match",
		tag); w.Code != http.StatusNotModified || w.Body.Len() > 0 {
		t.Errorf("with its own tag: %d and %d bytes", w.Code, w.Body.Len())
	}
	if w := ask(page, http.MethodGet, "/", "If-None-Match", tag); w.Code != http.StatusOK {
		t.Errorf("the plain file with the gzipped one's tag: %d", w.Code)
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
		for encoding, want := range map[string]int{"identity": c.plain, "gzip": c.zipped} {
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
