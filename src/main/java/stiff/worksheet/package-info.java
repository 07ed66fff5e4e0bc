/**
 * Tells a solution, step by step, as blocks. It prints what the solver recorded and does no mechanics. Start at
 * Composer; each step is a class of its own, and Telling is what they share.
 */
package stiff.worksheet;
