/** How numbers are rounded for print, in drawings and worksheets. Start at {@link stiff.numbers.NumberStyle}. */
package stiff.numbers;
