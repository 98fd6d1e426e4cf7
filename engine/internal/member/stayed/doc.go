// Package stayed designs a cable-stayed bridge at a preliminary level: concrete pylons, with stays that carry a steel floor.
package stayed
