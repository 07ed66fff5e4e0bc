/** What geometry alone says of a structure. Start at {@link stiff.solver.stability.Stability}. */
package stiff.solver.stability;
