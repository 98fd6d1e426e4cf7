// Package concept designs arch and cable-stayed bridges at a preliminary
// level: enough to choose a bridge type, and no more.
//
// Half of the bridge is a plane frame: one main girder with its rib and
// hangers, or its pylon legs and stays. The girders' axis is at y = 0.
package concept
