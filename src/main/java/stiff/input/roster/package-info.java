/** Class lists, as spreadsheets and learning platforms save them. Start at {@code RosterReader}. */
package stiff.input.roster;
