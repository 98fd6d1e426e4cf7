// Package steel describes welded steel sections, and what a design code must say about them.
package steel
