/**
 * Writes PowerPoint files, in the format of ECMA-376 (Office Open XML). Start at {@link lexstep.export.pptx.Deck}. The
 * fixed XML of each part is a template in the resources. Internal.
 */
package lexstep.export.pptx;
