// Package bearing checks and sizes a rectangular steel-laminated elastomeric
// bearing. One pad serves every girder, so each check has a case for each kind of girder.
package bearing
