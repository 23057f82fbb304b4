/**
 * Describes pictures as plain data, so that the window and every export draw exactly the same thing.
 *
 * <p>A {@link lexstep.figure.Figure} is a list of shapes. The painters in the subpackages produce the shapes by drawing
 * on a {@link lexstep.figure.DrawingSurface}. An animation blends the shapes that have the same key in two figures. To
 * see how a step of a run becomes a picture, start at {@link lexstep.figure.slide.Slide}. This package is internal and
 * may change in any release.
 */
package lexstep.figure;
