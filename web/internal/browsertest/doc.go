// Package browsertest drives the real page in headless Chromium.
//
// One run builds the page once and starts one browser. Each [Open] gives a tab with its own storage. A console
// error, an exception or a request to another origin fails the test. Methods that take a CSS selector wait for it.
//
// Chromium is the program that SPANWISE_CHROMIUM names, or else the first found on PATH. Without one the tests
// skip, or fail if CI is "true". The same holds for [StartFirefox] and SPANWISE_FIREFOX.
package browsertest
