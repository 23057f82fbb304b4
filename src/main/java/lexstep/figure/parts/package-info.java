/** What all pictures are made of: type, chips, names and keyframes. */
package lexstep.figure.parts;
