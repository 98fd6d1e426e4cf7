// Package arch designs a steel arch bridge at a preliminary level: two ribs, with hangers or posts that carry a steel floor.
package arch
