package web

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/spanwise/spanwise/internal/version"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// inlineEscaper keeps a script's text from ending its element. A browser hashes the text with LF line ends.
var inlineEscaper = strings.NewReplacer("</script", `<\/script`, "</style", `<\/style`, "<!--", `\x3C!--`, "\r\n", "\n")

// SingleFile returns the page as one HTML file that works from disk. Its share links start with base, if one is given.
func (p *Page) SingleFile(base string) ([]byte, error) {
	var damaged error
	text := func(name string) string {
		plain, err := p.files[name].plain()
		damaged = cmp.Or(damaged, err)
		return string(plain)
	}
	encode := base64.StdEncoding.EncodeToString

	head, rest, _ := strings.Cut(text(pagebuild.Index), "<!-- assets -->")
	_, rest, _ = strings.Cut(rest, "<!-- /assets -->")
	body, tail, ok := strings.Cut(rest, "</body>")
	if !ok {
		return nil, errors.New("the built page's index.html is damaged")
	}
	settings, err := json.Marshal(pagebuild.Settings{Env: pagebuild.Env{
		Version: version.Number, Base: base, SingleFile: "1",
	}})
	if err != nil {
		return nil, err
	}
	var scripts strings.Builder
	var hashes []string
	for _, name := range []string{pagebuild.Boot, pagebuild.Charts, pagebuild.Scripts} {
		source := inlineEscaper.Replace(text(name))
		hashes = append(hashes, "'"+pagebuild.Integrity([]byte(source))+"'")
		fmt.Fprintf(&scripts, "<script>%s</script>\n", source)
	}

	// The bulk comes after the loading notice, which then shows at once.
	html := fmt.Appendf(nil, `%s<meta http-equiv="Content-Security-Policy" content="%s">
<link rel="icon" href="data:image/svg+xml;base64,%s">
<script type="application/json" id="spanwise-settings">%s</script>
<style>%s</style>%s<script type="text/plain" id="spanwise-notices">
%s</script>
<script type="application/gzip" id="spanwise-wasm">%s</script>
%s</body>%s`,
		head, pagebuild.Policy(strings.Join(hashes, " ")), encode([]byte(text(pagebuild.Icon))), settings,
		inlineEscaper.Replace(text(pagebuild.Styles)), body, inlineEscaper.Replace(text(pagebuild.Notices)),
		encode(p.files[pagebuild.Wasm].stored), scripts.String(), tail)
	if damaged != nil {
		return nil, fmt.Errorf("the built page is damaged: %w", damaged)
	}
	return html, nil
}
