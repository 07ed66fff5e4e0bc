package stiff.trace;

import java.util.List;
import java.util.function.Function;

/** A product of matrices, added ({@code sign} 1) or subtracted (-1). */
public record Term(int sign, List<Operand> operands) {
    public Term {
        operands = List.copyOf(operands);
    }

    public static Term plus(Operand... operands) {
        return new Term(1, List.of(operands));
    }

    public static Term plus(String... ids) {
        Operand[] operands = new Operand[ids.length];
        for (int i = 0; i < ids.length; i++) {
            operands[i] = Operand.of(ids[i]);
        }
        return plus(operands);
    }

    public static Term minus(String... ids) {
        return new Term(-1, plus(ids).operands());
    }

    /** The product without its sign, multiplied from the right as by hand. */
    public Table product(Function<String, Table> earlier) {
        Table product = operands.get(operands.size() - 1).resolve(earlier);
        for (int i = operands.size() - 2; i >= 0; i--) {
            product = operands.get(i).resolve(earlier).times(product);
        }
        return product;
    }
}
