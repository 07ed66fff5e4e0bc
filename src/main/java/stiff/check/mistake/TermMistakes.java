package stiff.check.mistake;

import static stiff.check.mistake.StiffnessTerm.FAR_MOMENT;
import static stiff.check.mistake.StiffnessTerm.NEAR_MOMENT;
import static stiff.check.mistake.StiffnessTerm.SHEAR;
import static stiff.check.mistake.StiffnessTerm.SWAY_MOMENT;
import static stiff.check.mistake.StiffnessTerm.bending;

import java.util.ArrayList;
import java.util.List;
import stiff.trace.Ids;

/** Stiffness terms with the wrong coefficient or the wrong power of L, or in each other's places. */
final class TermMistakes {

    private static final String NEAR_AND_FAR =
            " A rotation needs 4EI/L at its own end and carries 2EI/L over to the far end.";
    private static final String TWELVE_AND_SIX =
            " 12EI/L³ is the shear for a unit sway, and 6EI/L² is the moment for it.";

    private TermMistakes() {}

    static List<Mistake> of(Site site) {
        List<Mistake> mistakes = new ArrayList<>();
        if (site.has(FAR_MOMENT.part())) {
            mistakes.add(site.mistake(
                            Cause.WRONG_TERM,
                            "you exchanged 4EI/L and 2EI/L." + NEAR_AND_FAR,
                            using(site, FAR_MOMENT, NEAR_MOMENT),
                            NEAR_MOMENT.part())
                    .and(site.id(FAR_MOMENT.part()), using(site, NEAR_MOMENT, FAR_MOMENT)));
        }
        if (site.has(SHEAR.part())) {
            mistakes.add(inSway(site, "you exchanged the 12 and the 6.", bending(6, 3), bending(12, 2)));
            mistakes.add(inSway(site, "you exchanged 12EI/L³ and 6EI/L².", SWAY_MOMENT, SHEAR));
        }
        site.terms().forEach(term -> mistakes.addAll(ofTerm(site, term)));
        return mistakes;
    }

    /** Two terms used for 12EI/L³ and 6EI/L², in that order. */
    private static Mistake inSway(Site site, String what, StiffnessTerm first, StiffnessTerm second) {
        return site.mistake(Cause.WRONG_TERM, what + TWELVE_AND_SIX, using(site, first, SHEAR), SHEAR.part())
                .and(site.id(SWAY_MOMENT.part()), using(site, second, SWAY_MOMENT));
    }

    private static List<Mistake> ofTerm(Site site, StiffnessTerm right) {
        List<Mistake> mistakes = new ArrayList<>();
        for (int power = 0; power <= 4; power++) {
            if (power != right.power()) {
                StiffnessTerm used = new StiffnessTerm(right.coefficient(), right.rigidity(), power);
                Mistake mistake = replaced(site, used, right, " The units show which power of L it must be.");
                mistakes.add(
                        Math.abs(power - right.power()) == 1 && power > 0 && power < 4 ? mistake : mistake.rarely());
            }
        }
        String why = right.coefficient() == 3
                ? " A member with a released end has 3 in every bending term."
                : right.power() == 1 ? NEAR_AND_FAR : TWELVE_AND_SIX;
        confusedWith(right).forEach(used -> mistakes.add(replaced(site, used, right, why)));
        return mistakes;
    }

    private static List<StiffnessTerm> confusedWith(StiffnessTerm term) {
        return switch (term.coefficient()) {
            case 12 -> List.of(bending(6, 3), SWAY_MOMENT);
            case 6 -> List.of(bending(12, 2), SHEAR);
            case 4 -> List.of(FAR_MOMENT);
            case 2 -> List.of(NEAR_MOMENT);
            case 3 -> List.of(List.of(NEAR_MOMENT, SWAY_MOMENT, SHEAR).get(term.power() - 1));
            default -> List.of();
        };
    }

    private static Mistake replaced(Site site, StiffnessTerm used, StiffnessTerm right, String why) {
        String what = "you used " + used.printed() + " in place of " + right.printed() + "." + why;
        return site.mistake(Cause.WRONG_TERM, what, using(site, used, right), right.part());
    }

    private static Misstep using(Site site, StiffnessTerm used, StiffnessTerm right) {
        double ratio = (double) used.coefficient() / right.coefficient();
        return (quantity, how, earlier) -> Tables.times(
                Misstep.rightly(quantity, how, earlier),
                ratio * Math.pow(earlier.apply(site.id(Ids.L)).get(0), right.power() - used.power()));
    }
}
