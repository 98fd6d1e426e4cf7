// Package layered follows a prestressed beam through cracking and yield to
// flexural failure. Each section is integrated layer by layer with plane
// sections plane, and the curvatures are integrated to a deflection. It knows
// no design code. Signs are those of package section.
package layered
