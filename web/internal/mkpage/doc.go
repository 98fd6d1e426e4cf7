// Mkpage builds the page into static/build/site, where the build tag "page" embeds it, and prints the wasm's sizes.
//
//	go run ./web/internal/mkpage [-quick]
package main
