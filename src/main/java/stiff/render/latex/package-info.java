/** Documents as one editable file for pdflatex. Start at LatexWriter; the macros are in templates/latex/preamble.tex. */
package stiff.render.latex;
