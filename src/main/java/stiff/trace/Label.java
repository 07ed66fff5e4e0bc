package stiff.trace;

import stiff.model.Axis;
import stiff.model.Member;

/**
 * The name of a row or column: a code number such as 4, a local one such as 2', or a rigid member's name.
 *
 * @param starred in an inclined support's axes
 */
public record Label(String code, boolean starred, Axis axis) {
    /** The row or column of an axially rigid member's tension. */
    public static Label of(Member member) {
        return new Label(member.name(), false, Axis.X);
    }

    public String printed() {
        return starred ? code + "*" : code;
    }
}
