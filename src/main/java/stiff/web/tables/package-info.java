/**
 * A problem file as the editor's tables, and changes to those tables written back into the file's text. Start at
 * {@link stiff.web.tables.ProblemText}.
 */
package stiff.web.tables;
