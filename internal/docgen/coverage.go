package main

import (
	"cmp"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"
)

const coverageHead = `# Code coverage

What Spanwise does with each provision, by code. ` + "`make docs`" +
	` gathers this page from the method pages. A provision that is
not listed is not calculated, and each calculation sheet lists what it leaves out under **Not checked**.

**Calculated** means that Spanwise applies the provision. **Confirmed** means that its formula agrees with a worked example or
with a public program that cites the clause; the codes themselves were not at hand. One that is **not confirmed** rests on one
secondary source or on memory, and is marked so wherever it is shown. Read such a clause in your own copy of the code before you rely on it.
`

var statuses = []string{"calculated, confirmed", "calculated, not confirmed", "not calculated"}

// provision is a row of the table under "## Clauses" in a method page.
type provision struct{ code, clause, what, status, page string }

func coveragePage(docs fs.FS) (string, error) {
	names, _ := fs.Glob(docs, "method/*.md") // the pattern is well formed
	var all []provision
	for _, name := range names {
		text, err := fs.ReadFile(docs, name)
		if err != nil {
			return "", err
		}
		listed, err := provisions(name, string(text))
		if err != nil {
			return "", err
		}
		all = append(all, listed...)
	}
	slices.SortStableFunc(all, func(a, b provision) int {
		return cmp.Or(cmp.Compare(a.code, b.code), slices.Compare(clauseNumbers(a.clause), clauseNumbers(b.clause)))
	})
	var page strings.Builder
	page.WriteString(coverageHead)
	for i, p := range all {
		if i == 0 || p.code != all[i-1].code {
			fmt.Fprintf(&page, "\n## %s\n\n| Clause | Provision | Status | Method |\n|---|---|---|---|\n", p.code)
		}
		fmt.Fprintf(&page, "| %s | %s | %s | %s |\n", p.clause, p.what, p.status, p.page)
	}
	return page.String(), nil
}

func provisions(name, text string) (listed []provision, err error) {
	title, _, _ := strings.Cut(strings.TrimPrefix(text, "# "), "\n")
	_, table, _ := strings.Cut(text, "| Code | Clause | Provision | Status |\n|---|---|---|---|\n")
	for line := range strings.Lines(table) {
		if !strings.HasPrefix(line, "|") {
			break
		}
		cells := strings.Split(line, "|")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		if len(cells) != 6 || !slices.Contains(statuses, cells[4]) {
			return nil, fmt.Errorf("%s: %q needs four cells, the last of them one of %q", name, line, statuses)
		}
		code := cells[1]
		if code == "AASHTO LRFD" {
			code += " 2017"
		}
		listed = append(listed, provision{code, cells[2], cells[3], cells[4], "[" + title + "](" + name + ")"})
	}
	return listed, nil
}

// clauseNumbers puts 5.9 before 5.10, and annexes and provisions without a number last.
func clauseNumbers(clause string) []int {
	clause = strings.TrimPrefix(clause, "Table ")
	var numbers []int
	if clause == "" || !isDigit(rune(clause[0])) {
		numbers = []int{1000}
	}
	for _, digits := range strings.FieldsFunc(clause, func(r rune) bool { return !isDigit(r) }) {
		n, _ := strconv.Atoi(digits) // they are digits
		numbers = append(numbers, n)
	}
	return numbers
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
