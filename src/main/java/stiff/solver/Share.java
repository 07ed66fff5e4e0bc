package stiff.solver;

/** A multiple of one unknown. */
record Share(int unknown, double coefficient) {}
