package stiff.solver.equations;

/** A multiple of one unknown. */
public record Share(int unknown, double coefficient) {}
