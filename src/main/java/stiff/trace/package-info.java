/**
 * The record of a solution: immutable quantities, each with its derivation from earlier ones. No markup, no prose.
 * Start at {@link stiff.trace.Quantity}; a {@link stiff.trace.Recorder} gathers them into a trace.
 */
package stiff.trace;
