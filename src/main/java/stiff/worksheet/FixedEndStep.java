package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.StructureType;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.solver.Overhang;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Wording;

/** Step 4: the fixed-end forces of each load, and the statics of overhangs. */
final class FixedEndStep {
    static final int MOST_LOADS = 20;

    private final Telling telling;
    private final Notation notation;

    FixedEndStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Map<Boolean, List<Element>> byLoaded = telling.selection().elements().stream()
                .collect(Collectors.partitioningBy(element -> !effects(element).isEmpty()));
        List<Element> loaded = byLoaded.getOrDefault(true, List.of());
        List<Element> unloaded = byLoaded.getOrDefault(false, List.of());
        if (!loaded.isEmpty()) {
            blocks.add(notation.paragraph(notation.text("fixedEnd")));
            blocks.add(notation.paragraph(signRule(loaded)));
        }
        blocks.addAll(telling.selection().notice());
        if (!unloaded.isEmpty()) {
            blocks.add(notation.paragraph(
                    loaded.isEmpty()
                            ? "Fixed-end forces come from loads between the joints. There are none for {}:"
                            : "There are no fixed-end forces for {}:",
                    Wording.named(
                            "member",
                            unloaded.stream()
                                    .map(element -> element.member().name())
                                    .toList())));
            blocks.add(Boxes.row(unloaded.stream().map(this::zero).toList()));
        }
        blocks.addAll(withoutEffect());

        loaded.forEach(element -> blocks.add(telling.section(Step.FIXED_END, element.member(), member(element))));
        telling.selection()
                .overhangs()
                .forEach(
                        overhang -> blocks.add(telling.section(Step.FIXED_END, overhang.member(), overhang(overhang))));
        return blocks;
    }

    private String signRule(List<Element> loaded) {
        StructureType type = telling.structure().type();
        boolean alongOnly = loaded.stream()
                .flatMap(element -> effects(element).stream())
                .flatMap(effect -> effect.forces().stream())
                .allMatch(force -> Element.axisOf(force.slot()) == Axis.X);
        if (type == StructureType.TRUSS && alongOnly) {
            return "They act on the bar, and are positive along its local <axis.x> axis: <N_i> at end <near> and <N_j> at end <far>.";
        }
        boolean upright =
                type == StructureType.BEAM && loaded.stream().noneMatch(element -> telling.reversed(element.member()));
        return "They act on the member, and are positive " + (upright ? "upwards" : "along its local axes")
                + " and counter-clockwise: the " + (type == StructureType.BEAM ? "shear" : "axial force <N_i>, shear")
                + " <V_i> and moment <M_i> at end <near>, and likewise at end <far>. As in the usual tables, a load"
                + (upright
                        ? " counts as positive downwards."
                        : " across the member counts as positive towards local −<axis.y>.");
    }

    private List<LoadEffect> effects(Element element) {
        return telling.solution().effectsOn(element.member());
    }

    private Block zero(Element element) {
        Notation own = notation.about(element.member());
        EquationBuilder equation = own.equation();
        if (element.form() != Element.Form.BEAM) {
            equation.add(telling.anchor(element.id(Ids.QF_LOCAL)), own.say("<qF_local> ="));
        }
        return equation.add(telling.anchor(element.id(Ids.QF_GLOBAL)), own.say("<qF_global> = 0"))
                .build();
    }

    /** Heat and misfit that only lengthen a member make no force in a beam or a rigid member. */
    private List<Block> withoutEffect() {
        List<String> growing = telling.selection().elements().stream()
                .filter(element ->
                        element.form() == Element.Form.BEAM || element.member().rigid())
                .map(Element::member)
                .filter(member -> telling.structure().loadsOn(member).stream()
                        .anyMatch(load -> load instanceof MemberLoad.Misfit
                                || (load instanceof MemberLoad.Temperature heat && heat.mean() != 0)))
                .map(Member::name)
                .toList();
        return growing.isEmpty()
                ? List.of()
                : List.of(notation.paragraph(
                        "Heat or misfit changes the length of {}. That alone makes no fixed-end force, because {}.",
                        Wording.named("member", growing),
                        telling.is(StructureType.BEAM)
                                ? "a beam is taken as free to lengthen"
                                : "a rigid member’s change of length is already in its constraint"));
    }

    private List<Block> member(Element element) {
        List<Block> blocks = new ArrayList<>();
        List<LoadEffect> effects = effects(element);
        LoadWorking working = new LoadWorking(telling);
        blocks.addAll(working.pinnedEnds(effects.get(0)));
        for (int i = 0; i < Math.min(effects.size(), MOST_LOADS); i++) {
            blocks.addAll(working.blocks(effects.get(i), effects.size() == 1 ? "Load" : "Load " + (i + 1)));
        }
        if (effects.size() > MOST_LOADS) {
            blocks.add(notation.paragraph(
                    "The totals include {}, not shown.", Wording.count(effects.size() - MOST_LOADS, "more load")));
        }
        if (telling.reversed(element.member())) {
            blocks.add(notation.paragraph(
                    "Local <axis.y> points down in this member, so the shears change sign in its vector."));
        }
        blocks.add(vectors(element));
        return blocks;
    }

    private Block vectors(Element element) {
        Notation own = notation.about(element.member());
        String global = element.id(Ids.QF_GLOBAL);
        if (element.form() == Element.Form.BEAM) {
            return total(element, global).add(telling.forceUnits(global)).build();
        }
        String local = element.id(Ids.QF_LOCAL);
        EquationBuilder first = total(element, local);
        boolean aligned = telling.solution().aligned(element);
        EquationBuilder turned = own.equation(aligned ? "<qF_global> = <qF_local>" : "<qF_global> = <T>$^T$<qF_local>");
        if (!aligned && !telling.hides(Step.FIXED_END)) {
            turned.add("=", telling.transposed(element.id(Ids.T)))
                    .add(telling.matrix(local).unlabelled());
        }
        return Boxes.row(
                first.add(telling.forceUnits(local)).build(),
                turned.add("=", telling.matrix(global)).build());
    }

    private EquationBuilder total(Element element, String id) {
        EquationBuilder equation = notation.equation().add(notation.symbol(id));
        List<LoadEffect> effects = effects(element);
        if (effects.size() > 1 && effects.size() <= MOST_LOADS && !telling.hides(Step.FIXED_END)) {
            boolean reversed = telling.reversed(element.member());
            Labels rows = element.localLabels();
            Shares shares = new Shares();
            for (int i = 0; i < effects.size(); i++) {
                LoadEffect effect = effects.get(i);
                shares.add(
                        i,
                        "load " + (i + 1),
                        1,
                        Table.vector(
                                rows,
                                row -> effect.force(element.localSlots().get(row))
                                        * (reversed && rows.get(row).axis() == Axis.Y ? -1 : 1)));
            }
            equation.add("=", shares.matrix(notation.describe(id), rows, Labels.SINGLE, telling.printer(), 0));
        }
        return equation.add("=", telling.matrix(id));
    }

    private List<Block> overhang(Overhang overhang) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(notation.paragraph(
                "This overhang hands all that it carries to node {}, as a force and a couple. They join the joint loads in {}.",
                overhang.transferred().node().name(),
                Telling.link(Step.ASSEMBLY)));
        blocks.addAll(
                new Statics(telling, telling.printer(Step.FIXED_END)).sums(overhang.loads(), overhang.transferred()));
        return blocks;
    }
}
