package stiff.input.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stiff.input.Words;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.StructureType;
import stiff.model.Vector2;

/** Which member loads each kind of structure and section can take. */
record LoadRules(StructureType type, Factor symbol) {
    static final String AXIAL_ON_BEAM = "This load acts along the beam, and a beam is worked without axial forces.";
    static final String USE_A_FRAME = "Remove it, or use type: frame.";

    private static final double ROUND_OFF = 1e-9;

    /** Why a load cannot be taken, and what to do. */
    record Objection(String cause, String remedy) {}

    Optional<Objection> objection(MemberLoad load) {
        Member member = load.member();
        boolean bends = bends(load);
        if (type == StructureType.BEAM && !bends && stretches(load)) {
            return object(AXIAL_ON_BEAM, USE_A_FRAME);
        } else if (type == StructureType.TRUSS && bends) {
            return object(
                    "This load would bend member " + member.name() + ", and a truss's members carry axial force alone.",
                    "Put the load on the joints, or use type: frame.");
        } else if (bends && member.section().ei() == 0) {
            return object(
                    "This load bends member " + member.name() + ", a bar that has no I or EI.",
                    "Give the bar an I or an EI, or put the load on the joints.");
        }
        boolean heat = load instanceof MemberLoad.Temperature;
        if (symbol.present() && (heat || load instanceof MemberLoad.Misfit)) {
            return object(
                    (heat ? "A change of temperature" : "A misfit") + " cannot be worked in terms of " + symbol.symbol()
                            + ": the forces that it causes depend on the real stiffness.",
                    "Give the section in numbers.");
        }
        return heat ? thermal(member, bends) : Optional.empty();
    }

    private static Optional<Objection> thermal(Member member, boolean gradient) {
        List<String> missing = new ArrayList<>();
        if (member.section().alpha() == 0) {
            missing.add("alpha");
        }
        if (gradient && member.section().depth() == 0) {
            missing.add("depth");
        }
        return missing.isEmpty()
                ? Optional.empty()
                : object(
                        "This change of temperature needs the " + Words.list(missing, "and") + " of member "
                                + member.name() + ".",
                        "Under section or on the member, add " + Words.list(missing, "and") + ".");
    }

    private static boolean bends(MemberLoad load) {
        if (load instanceof MemberLoad.Temperature heat) {
            return Math.abs(heat.top() - heat.bottom()) > 0;
        }
        return load instanceof MemberLoad.Couple
                || Math.abs(localDirection(load).y()) > ROUND_OFF;
    }

    private static boolean stretches(MemberLoad load) {
        if (load instanceof MemberLoad.Temperature heat) {
            return Math.abs(heat.mean()) > 0;
        }
        return load instanceof MemberLoad.Misfit
                || Math.abs(localDirection(load).x()) > ROUND_OFF;
    }

    private static Vector2 localDirection(MemberLoad load) {
        if (load instanceof MemberLoad.Point point) {
            return point.direction().localTo(load.member());
        }
        return load instanceof MemberLoad.Distributed spread
                ? spread.direction().localTo(load.member())
                : Vector2.ZERO;
    }

    private static Optional<Objection> object(String cause, String remedy) {
        return Optional.of(new Objection(cause, remedy));
    }
}
