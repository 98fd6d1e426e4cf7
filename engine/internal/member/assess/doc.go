// Package assess predicts how an existing pretensioned girder behaves in tests,
// and sets each prediction beside what was measured. Nothing is fitted to a
// test but the prestress, and strengths carry no resistance factor.
package assess
