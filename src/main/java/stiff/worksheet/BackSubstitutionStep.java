package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import stiff.figure.Figures;
import stiff.model.Member;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.solver.Element;
import stiff.solver.Overhang;
import stiff.trace.Ids;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Wording;

/** Step 8: each member's end displacements and end forces. */
final class BackSubstitutionStep {
    private static final Step STEP = Step.BACK_SUBSTITUTION;

    private final Telling telling;

    BackSubstitutionStep(Telling telling) {
        this.telling = telling;
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(telling.notation().paragraph(introduction()));
        if (telling.selection().elements().stream().anyMatch(element -> element.form() == Element.Form.BAR)) {
            blocks.add(telling.notation()
                    .paragraph("A bar is in tension when the force at its end <far>, in row 2′, is positive."));
        }
        blocks.addAll(telling.selection().notice());
        if (!telling.solution().constraints().isEmpty()) {
            blocks.add(new RigidTensions(telling).block());
        }
        telling.selection()
                .elements()
                .forEach(element -> blocks.add(telling.section(STEP, element.member(), member(element))));
        for (Overhang overhang : telling.selection().overhangs()) {
            List<Block> own = new ArrayList<>();
            own.add(telling.notation()
                    .paragraph(
                            "The supported end of this overhang needs the reverse of the force and couple found in {}.",
                            Telling.link(Step.FIXED_END)));
            own.addAll(freeBody(overhang.member()));
            own.addAll(new OverhangTip(telling, overhang).blocks());
            blocks.add(telling.section(STEP, overhang.member(), own));
        }
        return blocks;
    }

    private String introduction() {
        String picks =
                "Each member picks its end displacements <d_global> out of the structure’s, by its code numbers. ";
        boolean fixedEnds = telling.hasFixedEndForces();
        String forces = " into end forces" + (fixedEnds ? ", and its fixed-end forces are added back." : ".");
        if (telling.is(StructureType.BEAM)) {
            return picks + "Its stiffness matrix turns them" + forces;
        }
        boolean starred = telling.structure().supports().stream().anyMatch(Support::inclined);
        return picks + "<T> turns them into its own axes" + (fixedEnds ? "," : " and") + " <k_local> turns those"
                + forces + " <T>$^T$ gives the same forces in global axes"
                + (starred ? ", or in the support’s own axes where a code number has a star." : ".");
    }

    private List<Block> member(Element element) {
        List<Block> blocks = new ArrayList<>();
        List<Block> last = new ArrayList<>();
        if (element.form() == Element.Form.BEAM) {
            blocks.addAll(forces(element, Ids.Q_GLOBAL, Ids.K_GLOBAL, Ids.D_GLOBAL, Ids.QF_GLOBAL));
        } else {
            blocks.add(localDisplacements(element));
            blocks.addAll(forces(element, Ids.Q_LOCAL, Ids.K_LOCAL, Ids.D_LOCAL, Ids.QF_LOCAL));
            last.add(telling.notation()
                    .about(element.member())
                    .equation(
                            telling.solution().aligned(element)
                                    ? "<q_global> = <q_local>"
                                    : "<q_global> = <T>$^T$<q_local>")
                    .add("=", telling.matrix(element.id(Ids.Q_GLOBAL)))
                    .add(telling.forceUnits(element.id(Ids.Q_GLOBAL)))
                    .build());
        }
        MemberExtras extras = new MemberExtras(telling, element);
        blocks.addAll(extras.shearsByStatics());
        last.addAll(freeBody(element.member()));
        if (!last.isEmpty()) {
            blocks.add(Boxes.row(last));
        }
        blocks.addAll(extras.remarks());
        return blocks;
    }

    private Block localDisplacements(Element element) {
        Notation notation = telling.notation().about(element.member());
        boolean aligned = telling.solution().aligned(element);
        String global = element.id(Ids.D_GLOBAL);
        EquationBuilder turned = notation.equation(aligned ? "<d_local> = <d_global>" : "<d_local> = <T><d_global>");
        if (aligned || telling.hides(STEP)) {
            return Boxes.row(
                    telling.definition(global),
                    turned.add("=", telling.matrix(element.id(Ids.D_LOCAL))).build());
        }
        return turned.add("=", telling.matrix(element.id(Ids.T)))
                .add(telling.matrix(global))
                .add("=", telling.matrix(element.id(Ids.D_LOCAL)))
                .build();
    }

    /** Large matrices get a line of their own. A blank sheet does not ask for them to be copied out again. */
    private List<Block> forces(
            Element element, String forces, String stiffness, String displacements, String fixedEnd) {
        Member member = element.member();
        Notation notation = telling.notation().about(member);
        boolean loaded = !telling.solution().effectsOn(member).isEmpty();
        EquationBuilder formula = notation.equation("<" + forces + "> = <" + stiffness + "><" + displacements + ">"
                + (loaded ? " + <" + fixedEnd + ">" : "") + (member.rigid() ? " + <tension>" : ""));
        if (telling.hides(STEP)) {
            List<Block> row = new ArrayList<>();
            if (!telling.isAnchored(element.id(displacements))) {
                row.add(telling.definition(element.id(displacements)));
            }
            row.add(formula.add("=", telling.matrix(element.id(forces))).build());
            return List.of(Boxes.row(row));
        }
        boolean small = element.localSlots().size() <= 2;
        EquationBuilder figures = small ? formula : notation.equation("<" + forces + ">");
        figures.add("=", telling.matrix(element.id(stiffness))).add(telling.matrix(element.id(displacements)));
        if (loaded) {
            figures.add("+", telling.matrix(element.id(fixedEnd)).unlabelled());
        }
        if (member.rigid()) {
            List<Term> terms = telling.terms(element.id(forces));
            Table pull = terms.get(terms.size() - 1).product(telling::table);
            figures.add(
                    "+",
                    telling.figures("tension at each end", pull, Ids.Q, STEP).unlabelled());
        }
        List<Inline> units = telling.forceUnits(element.id(forces));
        figures.add("=", telling.matrix(element.id(forces)));
        return small
                ? List.of(figures.add(units).build())
                : List.of(formula.add(Wording.of("(in {})", units)).build(), figures.build());
    }

    private List<Block> freeBody(Member member) {
        return telling.hides(STEP)
                ? List.of()
                : List.of(new Block.Figure(
                        Figures.freeBody(telling.solution(), member, telling.numbers()),
                        Wording.of("Member {} as a free body.", member.name())));
    }
}
