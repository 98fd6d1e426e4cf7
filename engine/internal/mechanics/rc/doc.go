// Package rc holds the mechanics of reinforced concrete sections, as steps of
// a calculation sheet, and the choice of bars. It knows no code: a code passes
// in its stress block and its materials.
package rc
