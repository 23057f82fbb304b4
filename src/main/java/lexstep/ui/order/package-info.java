/** The screen that checks an order which the user types or clicks. */
package lexstep.ui.order;
