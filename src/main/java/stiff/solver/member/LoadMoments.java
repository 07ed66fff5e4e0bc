package stiff.solver.member;

import static stiff.trace.Expr.product;

import stiff.model.Dimension;
import stiff.trace.Expr;

/** The moments about end i of a load that varies linearly from w1 at x_1 to w2 at x_2. */
record LoadMoments(String symbol, Expr w1, Expr w2, Expr x1, Expr x2) {
    /** The integral of w times x to the power n. */
    Expr moment(int n) {
        Expr formula;
        if (w1.equals(w2)) {
            formula = w1.times(x2.power(n + 1).minus(x1.power(n + 1)));
            formula = n == 0 ? formula : formula.over(n + 1);
        } else {
            Expr weighted = n == 0 ? w1.plus(w2) : w1.times(weight(n, x1, x2)).plus(w2.times(weight(n, x2, x1)));
            formula = x2.minus(x1).times(weighted).over((n + 1) * (n + 2));
        }
        return new Expr.Named(symbol + "_" + n, formula, Dimension.of(1, n));
    }

    /** For n = 2 this is 3 near² + 2 near far + far². */
    private static Expr weight(int n, Expr near, Expr far) {
        Expr sum = product(n + 1, near.power(n));
        for (int k = 1; k < n; k++) {
            sum = sum.plus(product(n + 1 - k, near.power(n - k), far.power(k)));
        }
        return sum.plus(far.power(n));
    }
}
