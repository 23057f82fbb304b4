/** Shapes in the form that the script of a web page paints, for the recorded page and the practice page alike. */
package lexstep.figure.web;
