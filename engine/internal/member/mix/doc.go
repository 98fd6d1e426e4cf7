// Package mix proportions a trial batch of concrete by the absolute-volume
// method of ACI 211.1, within the limits of a CSA A23.1 or ACI 318 exposure class.
package mix
