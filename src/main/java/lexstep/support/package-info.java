/** Small helpers of the core that every other package may use. They are not part of the library. */
package lexstep.support;
