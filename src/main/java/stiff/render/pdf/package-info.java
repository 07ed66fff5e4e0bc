/**
 * Documents as PDF, with no TeX and no browser. openhtmltopdf lays out paragraphs, tables and pages; formulas, matrices
 * and drawings are stamps, which it places whole and which draw themselves. Start at PdfWriter.
 */
package stiff.render.pdf;
