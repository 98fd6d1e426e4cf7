// Package section is the mechanics of a cross-section bent about its horizontal
// axis: properties of polygons, transformed sections, standard girder shapes,
// and strain compatibility. It knows no design code.
//
// Heights y run upward. Strain, stress and axial force are positive in tension;
// moment and curvature are positive in sagging.
package section
