/** One member's formulas and matrices. Start at {@link stiff.solver.member.MemberWorking}. */
package stiff.solver.member;
