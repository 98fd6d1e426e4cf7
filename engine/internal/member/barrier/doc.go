// Package barrier checks a reinforced concrete barrier by yield lines, for an
// impact away from a joint and at one, and hands its weight and its collision
// forces to the deck.
package barrier
