/**
 * Reads a student's figures, as typed or pasted, and places them in the quantities of a solution. Start at
 * {@code AnswersReader}, then {@code Answers}.
 */
package stiff.input.answers;
