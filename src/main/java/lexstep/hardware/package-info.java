/** The devices of this computer, which are found, tested, and then handed to the core. Start at {@code Devices}. */
package lexstep.hardware;
