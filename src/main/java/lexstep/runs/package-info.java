/** Opens runs for the window and the commands, by plugging the devices of this computer and the lab into the core. */
package lexstep.runs;
