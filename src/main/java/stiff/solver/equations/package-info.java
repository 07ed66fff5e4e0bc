/** Linear algebra that knows nothing of structures. Start at {@link stiff.solver.equations.StiffnessMatrix}. */
package stiff.solver.equations;
