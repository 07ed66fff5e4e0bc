/**
 * Marks a student's figures against a solution, carries their errors forward, and names the mistakes. Start at Checker:
 * Marker judges each answer beside a Reworking of the earlier ones, Diagnoser finds the cause, and Wording tells it.
 */
package stiff.check;
