/** The problem as it is posed, in words and tables. It needs no solution. Start at GivenData. */
package stiff.worksheet.given;
