/** The building blocks that several painters share, such as fonts, vertex styles, chips and keyframes. */
package lexstep.figure.parts;
