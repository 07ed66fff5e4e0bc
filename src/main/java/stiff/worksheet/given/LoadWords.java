package stiff.worksheet.given;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.LoadDirection;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.NodeLoad;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.AxisNames;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Says what a load is, as the problem gives it. */
public record LoadWords(Printer printer, AxisNames axes) {
    List<Inline> of(NodeLoad load) {
        List<List<Inline>> parts = new ArrayList<>();
        if (load.fx() != 0) {
            parts.add(directed(load.fx(), Axis.X));
        }
        if (load.fy() != 0) {
            parts.add(directed(load.fy(), Axis.Y));
        }
        if (load.m() != 0) {
            parts.add(Wording.of("couple of {}", directed(load.m(), Axis.RZ)));
        }
        return parts.isEmpty() ? Wording.of("none") : Wording.joined(parts, "; ");
    }

    public List<Inline> of(MemberLoad load) {
        String start = "node " + load.member().from().name();
        if (load instanceof MemberLoad.Point point) {
            return Wording.of(
                    "point load of {} {}, {} from {}",
                    printer.given(Math.abs(point.force()), Dimension.FORCE),
                    direction(point.direction(), point.force() < 0),
                    length(point.at()),
                    start);
        } else if (load instanceof MemberLoad.Distributed spread) {
            return distributed(spread);
        } else if (load instanceof MemberLoad.Couple couple) {
            return Wording.of(
                    "couple of {}, {} from {}", directed(couple.moment(), Axis.RZ), length(couple.at()), start);
        } else if (load instanceof MemberLoad.Temperature heat) {
            List<Inline> top = printer.given(heat.top(), Dimension.TEMPERATURE);
            return heat.top() == heat.bottom()
                    ? Wording.of("temperature change of {}", top)
                    : Wording.of(
                            "temperature change of {} on the top (local +{}) face and {} on the bottom",
                            top,
                            axes.localY(),
                            printer.given(heat.bottom(), Dimension.TEMPERATURE));
        }
        double excess = ((MemberLoad.Misfit) load).excess();
        return Wording.of("misfit, made {} too {}", length(Math.abs(excess)), excess < 0 ? "short" : "long");
    }

    /** The way that a value points along a global axis. */
    private static String sense(double value, Axis axis) {
        return switch (axis) {
            case X -> value < 0 ? "to the left" : "to the right";
            case Y -> value < 0 ? "down" : "up";
            case RZ -> value < 0 ? "clockwise" : "counter-clockwise";
        };
    }

    private List<Inline> distributed(MemberLoad.Distributed load) {
        Member member = load.member();
        boolean opposite = load.w1() <= 0 && load.w2() <= 0;
        List<Inline> first = intensity(opposite ? -load.w1() : load.w1());
        List<Inline> last = intensity(opposite ? -load.w2() : load.w2());
        String across = load.direction().on(member).x() == 0 ? "horizontal" : "vertical";
        List<Inline> way = Wording.of(
                "{}{}",
                direction(load.direction(), opposite),
                load.projected() ? ", per length of " + across + " projection" : "");
        if (load.wholeSpan()) {
            return load.uniform()
                    ? Wording.of("uniform load of {} {}", last, way)
                    : Wording.of(
                            "linear load {}, from {} at node {} to {} at node {}",
                            way,
                            first,
                            member.from().name(),
                            last,
                            member.to().name());
        }
        return Wording.of(
                "{}, between {} and {} from node {}",
                load.uniform()
                        ? Wording.of("uniform load of {} {}", last, way)
                        : Wording.of("linear load {}, from {} to {}", way, first, last),
                length(load.start()),
                length(load.end()),
                member.from().name());
    }

    private List<Inline> directed(double value, Axis axis) {
        return Wording.of("{} {}", printer.given(Math.abs(value), axis.force()), sense(value, axis));
    }

    private List<Inline> length(double value) {
        return printer.given(value, Dimension.LENGTH);
    }

    private List<Inline> intensity(double value) {
        return value == 0 ? List.of(printer.given(0)) : printer.given(value, Dimension.FORCE_PER_LENGTH);
    }

    /** A negative load is told as a positive one the opposite way, which is how its arrows are drawn. */
    private List<Inline> direction(LoadDirection direction, boolean opposite) {
        int sign = opposite ? -1 : 1;
        String local = opposite ? "towards local −{}" : "towards local +{}";
        return switch (direction) {
            case DOWN -> Wording.text(sense(-sign, Axis.Y));
            case UP -> Wording.text(sense(sign, Axis.Y));
            case LEFT -> Wording.text(sense(-sign, Axis.X));
            case RIGHT -> Wording.text(sense(sign, Axis.X));
            case LOCAL_X -> Wording.of(local, axes.localX());
            case LOCAL_Y -> Wording.of(local, axes.localY());
        };
    }
}
