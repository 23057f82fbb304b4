/** Finds a number in a long list in constant time. This package is not part of the library. */
package lexstep.graph.lookup;
