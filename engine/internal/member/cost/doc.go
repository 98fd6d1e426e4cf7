// Package cost prices the quantities that the other parts have measured, and
// estimates after Menn (Prestressed Concrete Bridges) what they have not designed.
package cost
