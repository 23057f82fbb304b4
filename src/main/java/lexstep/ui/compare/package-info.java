/** The screen that shows two runs on one graph side by side, advancing together. */
package lexstep.ui.compare;
