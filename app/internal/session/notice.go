package session

import "slices"

const unsavedNotice = "This browser's storage is full or blocked, so your changes last only while this tab is open. " +
	"Save the design as a file to keep it."

// Notice is a message above the view. It stays until it is dismissed or another design is opened.
type Notice struct {
	Text    string
	Warning bool
	Action  string // the label of a button, if there is one
	Do      func()
}

// Notices lists the messages to show.
func (s *Session) Notices() []Notice { return s.notices }

// Notify shows a message, once.
func (s *Session) Notify(n Notice) {
	if !slices.ContainsFunc(s.notices, func(shown Notice) bool { return shown.Text == n.Text }) {
		s.notices = append(s.notices, n)
		s.Refresh()
	}
}

// Dismiss takes away the message with this text.
func (s *Session) Dismiss(text string) {
	if at := slices.IndexFunc(s.notices, func(n Notice) bool { return n.Text == text }); at >= 0 {
		s.notices = slices.Delete(s.notices, at, at+1)
		s.Refresh()
	}
}
