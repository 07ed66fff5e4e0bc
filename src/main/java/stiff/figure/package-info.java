/**
 * Drawings, made once as lists of shapes and written by the renderers as SVG, TikZ or PDF vectors. Start at Figures or
 * LessonFigures. Each figure paints on a Canvas with the painters here; docs/drawings.md says which class does what.
 */
package stiff.figure;
