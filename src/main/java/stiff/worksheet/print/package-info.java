/** Sets symbols, numbers, formulas, matrices and tables as blocks. It knows no step and no notation. */
package stiff.worksheet.print;
