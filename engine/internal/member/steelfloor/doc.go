// Package steelfloor is what an arch and a cable-stayed bridge share: the steel floor under the slab,
// the plane frame that it is part of, and the checks of a steel member, a bearing and a pile group.
//
// Half of the bridge is a plane frame: one main girder with its rib and
// hangers, or its pylon legs and stays. The girders' axis is at y = 0.
package steelfloor
