package numeric

// Or is the number that was given, or the other one where it was left out.
func Or[T int | float64](given *T, otherwise T) T {
	if given == nil {
		return otherwise
	}
	return *given
}
