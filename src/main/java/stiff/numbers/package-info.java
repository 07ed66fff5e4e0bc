/** Round-off, and how numbers are rounded for print. Start at {@link stiff.numbers.NumberStyle}. */
package stiff.numbers;
