package main

import (
	"strings"
	"testing"
)

func TestVerificationRows(t *testing.T) {
	page, err := verificationPage(
		"Book\tEnd shear\t200\t201\tkN\t\nBook\tMoment\t80\t60\tkN*m\tIt takes one direction.\nBook\tEnd shear\t200\t201\tkN\t\n",
	)
	for _, want := range []string{
		"Of the 2 figures, 1 carry", "| End shear | 200 | 201 | kN | 0.50 % |  |",
		"| Moment | 80 | 60 | kN·m | -25.00 % | It takes one direction. |",
	} {
		if err != nil || !strings.Contains(page, want) {
			t.Errorf("missing %q in\n%s%v", want, page, err)
		}
	}
}
