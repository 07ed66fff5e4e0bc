package stiff.check.mistake;

import java.util.List;
import stiff.numbers.Superscript;
import stiff.trace.Ids;

/**
 * A term such as 12EI/L³, whether a true one or one that a student has made up.
 *
 * @param rigidity AE or EI
 * @param power of the length that divides it
 */
record StiffnessTerm(int coefficient, String rigidity, int power) {
    private static final StiffnessTerm AXIAL = new StiffnessTerm(1, "AE", 1);
    static final StiffnessTerm SHEAR = bending(12, 3);
    static final StiffnessTerm SWAY_MOMENT = bending(6, 2);
    static final StiffnessTerm NEAR_MOMENT = bending(4, 1);
    static final StiffnessTerm FAR_MOMENT = bending(2, 1);
    static final List<StiffnessTerm> ALL =
            List.of(AXIAL, SHEAR, SWAY_MOMENT, NEAR_MOMENT, FAR_MOMENT, bending(3, 3), bending(3, 2), bending(3, 1));

    static StiffnessTerm bending(int coefficient, int power) {
        return new StiffnessTerm(coefficient, "EI", power);
    }

    /** What follows the member's name in the id of a true term. */
    String part() {
        return equals(AXIAL) ? Ids.AXIAL_TERM : Ids.bendingTerm(coefficient, power);
    }

    String printed() {
        return (coefficient == 1 ? "" : coefficient)
                + rigidity
                + (power == 0 ? "" : power == 1 ? "/L" : "/L" + Superscript.of(power));
    }
}
