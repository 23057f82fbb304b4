/** How a question of Predict looks while it is answered, in the window and on the practice page alike. */
package lexstep.figure.predict;
