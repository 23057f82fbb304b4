/** Setting and marking a class's homework in the window. Internal. */
package lexstep.ui.homework;
