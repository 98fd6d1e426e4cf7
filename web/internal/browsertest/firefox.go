package browsertest

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Port 0 lets Firefox choose a free one. With no names resolved, it reaches only the tests' own servers.
const firefoxPreferences = `user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.proxy.type", 0);
user_pref("network.trr.mode", 5);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("browser.cache.disk.enable", false);
user_pref("browser.cache.memory.enable", false);
`

// Firefox is a headless Firefox with a new profile and no HTTP cache. It is driven by Marionette,
// its own protocol of JSON messages that each follow their length, so it needs no driver program.
type Firefox struct {
	t       T
	conn    net.Conn
	replies *bufio.Reader
	sent    int
}

// FindFirefox gives the program's path.
func FindFirefox(t T) string {
	t.Helper()
	return needBrowser(t, "Firefox", "SPANWISE_FIREFOX", "firefox-esr", "firefox",
		"/Applications/Firefox.app/Contents/MacOS/firefox")
}

// StartFirefox starts one that lasts as long as the test.
func StartFirefox(t T) *Firefox {
	t.Helper()
	f, profile := &Firefox{t: t}, t.TempDir()
	process := exec.Command(FindFirefox(t), "--headless", "--marionette", "--no-remote", "--profile", profile,
		"--window-size", "1280,900")
	f.must("writing the profile", os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o644))
	f.must("starting", process.Start())
	t.Cleanup(func() {
		// Quitting lets it close the profile, which the test then removes.
		if f.conn == nil || f.send("Marionette:Quit", arguments{}, nil) != nil {
			_ = process.Process.Kill()
		}
		stuck := time.AfterFunc(patience, func() { _ = process.Process.Kill() })
		_ = process.Wait()
		stuck.Stop()
	})
	f.poll("Marionette's port", func() error {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			f.conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		return err
	})
	f.replies = bufio.NewReader(f.conn)
	_, err := f.receive()
	f.must("reading the greeting", err)
	f.must("starting a session", f.send("WebDriver:NewSession", arguments{}, nil))
	return f
}

// arguments are those of all the commands used.
type arguments struct {
	URL    string `json:"url,omitempty"`
	Script string `json:"script,omitempty"`
	Using  string `json:"using,omitempty"`
	Value  string `json:"value,omitempty"`
	ID     string `json:"id,omitempty"`
	Text   string `json:"text,omitempty"`
}

// outcome is what a script or a search gives.
type outcome struct {
	Value struct {
		True    bool   `json:"true"`
		Text    string `json:"text"`
		Element string `json:"element-6066-11e4-a52e-4f735466cecf"` // WebDriver's fixed key
	} `json:"value"`
}

func (f *Firefox) receive() ([]byte, error) {
	if err := f.conn.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return nil, err
	}
	var length int
	if _, err := fmt.Fscanf(f.replies, "%d:", &length); err != nil {
		return nil, err
	}
	message := make([]byte, length)
	_, err := io.ReadFull(f.replies, message)
	return message, err
}

func (f *Firefox) send(command string, args arguments, result *outcome) error {
	encoded, err := json.Marshal(args)
	if err != nil {
		return err
	}
	f.sent++
	message := fmt.Sprintf(`[0,%d,%q,%s]`, f.sent, command, encoded)
	if _, err := fmt.Fprintf(f.conn, "%d:%s", len(message), message); err != nil {
		return err
	}
	received, err := f.receive()
	if err != nil {
		return err
	}
	var reply [4]json.RawMessage // type, number, error, result
	switch err := json.Unmarshal(received, &reply); {
	case err != nil:
		return err
	case string(reply[2]) != "null":
		return fmt.Errorf("%.300s", reply[2])
	case result == nil:
		return nil
	}
	return json.Unmarshal(reply[3], result)
}

func (f *Firefox) must(doing string, err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatalf("Firefox, %s: %v", doing, err)
	}
}

func (f *Firefox) poll(what string, try func() error) {
	f.t.Helper()
	for start, err := time.Now(), try(); err != nil; err = try() {
		if time.Since(start) > patience {
			f.must("waiting for "+what, err)
		}
		time.Sleep(50 * time.Millisecond)
	}
}

// Visit loads an address afresh.
func (f *Firefox) Visit(address string) {
	f.t.Helper()
	for _, next := range []string{"about:blank", address} {
		f.must("loading "+next, f.send("WebDriver:Navigate", arguments{URL: next}, nil))
	}
}

// Reload reloads the page as a user does. Marionette's own Refresh is a hard reload, which passes the worker by.
func (f *Firefox) Reload() {
	f.t.Helper()
	f.must("reloading",
		f.send("WebDriver:ExecuteScript",
			arguments{Script: "document.leaving = true; setTimeout(() => location.reload())"}, nil))
	f.WaitUntil("!document.leaving")
}

// WaitUntil waits for a JavaScript expression to be truthy.
func (f *Firefox) WaitUntil(expression string) {
	f.t.Helper()
	f.poll(expression, func() error {
		var got outcome
		script := "return {true: !!(" + expression + "), text: document.body.innerText.slice(0, 300)}"
		if err := f.send("WebDriver:ExecuteScript", arguments{Script: script}, &got); err != nil || got.Value.True {
			return err
		}
		return errors.New("the page reads: " + got.Value.Text)
	})
}

// WaitText waits until the first match contains text.
func (f *Firefox) WaitText(selector, text string) {
	f.t.Helper()
	f.WaitUntil("document.querySelector(" + quote(selector) + ")?.textContent.includes(" + quote(text) + ")")
}

// Type replaces a field's text, key by key.
func (f *Firefox) Type(selector, text string) {
	f.t.Helper()
	var field outcome
	f.must("finding "+selector,
		f.send("WebDriver:FindElement", arguments{Using: "css selector", Value: selector}, &field))
	f.must("selecting "+selector, f.send("WebDriver:ExecuteScript", arguments{
		Script: "const field = document.querySelector(" + quote(selector) + "); field.focus(); field.select()",
	}, nil))
	f.must("typing in "+selector,
		f.send("WebDriver:ElementSendKeys", arguments{ID: field.Value.Element, Text: text}, nil))
}
