// Package pagebuild turns the source tree into the files of the page. It is the one routine behind
// make, the browser tests and the first start of a binary from go install. It needs go and npm.
//
// A built page is a folder. Files that compress are stored only compressed: with ".gz" after their names, and
// with ".br" too unless the build is quick.
package pagebuild
