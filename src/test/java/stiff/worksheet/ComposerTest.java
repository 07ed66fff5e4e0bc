package stiff.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stiff.model.Dimension;
import stiff.model.NotationName;
import stiff.model.Problem;
import stiff.model.StructureType;
import stiff.render.Inlines;
import stiff.solver.Solver;
import stiff.solver.UnstableStructureException;
import stiff.testing.Course;
import stiff.testing.Structures;
import stiff.trace.Expr;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Sheet;

class ComposerTest {
    private static final String BEAM = "type: beam\nunits: {force: kN, length: m}\nnodes: {A: 0, B: 6}\n";
    private static final String SPAN = BEAM + "members: {1: {from: A, to: B}}\n";
    private static final String UNIFORM = "loads: [{member: 1, uniform: 10, dir: down}]\n";

    @Test
    void followsTheLectureNotes() {
        Sheet sheet = Composer.compose(Course.solution("example-1"), SheetOptions.DEFAULT);
        assertThat(Sheets.text(sheet))
                .contains(
                        "AE/L = (600×10⁻⁶ m²)(200×10⁶ kN/m²)/(6 m) = 20000 kN/m",
                        "12EI/L³ = 12(200×10⁶ kN/m²)(60×10⁻⁶ m⁴)/(6 m)³ = 666.667 kN/m",
                        "[T]₁ = [I]",
                        "20000 + 666.667");
        assertThat(Sheets.texts(sheet)
                        .flatMap(List::stream)
                        .filter(Inline.Share.class::isInstance)
                        .map(share -> ((Inline.Share) share).mark()))
                .contains("1", "2");
    }

    @Test
    void takesOutAPowerOfTenWhereTheNotesDo() {
        Matrix stiffness = Sheets.matrix(
                Composer.compose(Course.solution("example-4"), SheetOptions.DEFAULT), "member.1.k_global");
        assertThat(Inlines.plain(stiffness.factor())).isEqualTo("10³");
        assertThat(stiffness.columnLabels()).containsExactly("1*", "2*", "3*", "4", "5", "6");
        assertThat(Sheets.cells(stiffness).get(0).get(0)).isEqualTo("129.046");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LECTURE    | [k′]_1 | [k]_1 | [q^F]_1 | λ_x   | [Q] = [K][D] + [Q^F]
            HIBBELER   | k′_1   | k_1   | FEM_1   | λ_x   | Q_u = K₂₁D_u + K₂₂D_k
            KASSIMALI  | k_1    | K_1   | F_f1    | cos θ | P − P_f = Sd
            JOINT_LOAD | [k]_1  | [K_1] | [A_r1]  | cos θ | [A_c] = [A_j] − [A_r]
            """)
    void eachNotationHasItsOwnSymbols(
            NotationName name, String local, String global, String fixedEnd, String cosine, String equation) {
        Notation notation = Notation.of(name, StructureType.FRAME);
        assertThat(Stream.of("k_local", "k_global", "qF_global", "lambda_x")
                        .map(part -> notation.plain("member.1." + part)))
                .containsExactly(local, global, fixedEnd, cosine);
        assertThat(Sheets.text(Composer.compose(Course.solution("example-2"), SheetOptions.DEFAULT.withNotation(name))))
                .contains(equation);
    }

    @Test
    void setsAFormulaThenItsFiguresThenItsResult() {
        Typesetter typesetter = Typesetter.of(Course.problem("example-1"), SheetOptions.DEFAULT);
        Expr moment = Expr.datum("w", -3, Dimension.FORCE_PER_LENGTH)
                .times(Expr.datum("L", 4, Dimension.LENGTH).power(2))
                .over(8);
        Sheet sheet = new Sheet("", "", List.of(typesetter.equation(new Expr.Named("M", moment, Dimension.MOMENT))));
        assertThat(Sheets.text(sheet)).isEqualTo("M = wL²/8 = (−3 kN/m)(4 m)²/8 = −6 kN·m");
    }

    @Test
    void namesAreNeverReadAsMarkup() {
        String name = "$x$<K>{}_a.b#";
        assertThat(Notation.of(NotationName.LECTURE, StructureType.BEAM).describe("member." + name + ".k_global"))
                .isEqualTo("stiffness matrix of member " + name);
        Sheet sheet = Composer.compose(
                Sheets.solve(BEAM + "members: {'" + name + "': {from: A, to: B}}\nsupports: {A: fixed, B: roller}\n"
                        + UNIFORM.replace("member: 1", "member: all")),
                SheetOptions.DEFAULT);
        assertThat(Sheets.text(sheet)).contains("Member " + name + " as a free body");
        assertThat(Sheets.formulas(sheet)).noneMatch(formula -> formula.tex().contains("a.b"));
    }

    @Test
    void givesTheTrueRotationOfAProppedEnd() {
        assertThat(Sheets.text(Composer.compose(Course.solution("15-5"), SheetOptions.DEFAULT)))
                .contains("is not the true rotation", "= −47.5714 kN·m²/EI");
    }

    @Test
    void recoversAReleasedRotation() {
        // A propped cantilever: wL²/8 = 45 at the wall, and wL³/48EI = 45/EI at the pin.
        assertThat(Sheets.text(BEAM + "members: {1: {from: A, to: B, release: [B]}}\nsupports: {A: fixed, B: roller}\n"
                        + UNIFORM))
                .contains(
                        "Released end in member 1",
                        "No rotation coordinate at node B",
                        "3EI/L³",
                        "= 45 kN·m ",
                        "= 45 kN·m²/EI");
    }

    @Test
    void readsAMemberTypedBackwardsFromTheLeft() {
        // A propped cantilever: 9wL²/128 at 5L/8 from the wall, and contraflexure at L/4.
        String text = Sheets.text(BEAM + "members: {1: {from: B, to: A}}\nsupports: {A: fixed, B: roller}\n" + UNIFORM);
        assertThat(text)
                .contains(
                        "runs from right to left",
                        "A to B −45 0 25.31 at 3.75 m 1.5 m",
                        "37.5 − 10 x −45 + 37.5 x − 5 x²");
    }

    @Test
    void saysWhenThereIsNothingToSolveOrNoLoad() {
        assertThat(Sheets.text(SPAN + "supports: {A: fixed, B: fixed}\n" + UNIFORM))
                .contains("no equation to solve", "30 ↺", "30 ↻");
        assertThat(Sheets.text(SPAN + "supports: {A: fixed, B: roller}\n")).contains("No load acts");
    }

    @Test
    void marksBarsInTensionAndCompression() {
        assertThat(Sheets.text("""
                type: truss
                units: {force: kN, length: m}
                nodes: {A: [0, 3], B: [0, 0], C: [4, 0]}
                members: {1: {from: A, to: C}, 2: {from: B, to: C}}
                supports: {A: pin, B: pin}
                loads: [{node: C, fy: -30}]
                """))
                .contains("A to C 50 kN (tension)", "B to C 40 kN (compression)", "= 0.2 AE/m", "kN·m/AE");
    }

    @Test
    void theKeyHoldsTheCheckpointsTheStructureAndItsDiagrams() {
        Sheet key = Composer.compose(Course.solution("example-2"), SheetOptions.DEFAULT.withKind(SheetKind.KEY));
        assertThat(Sheets.ids(key)).containsExactly("K11", "Qnet", "Du");
        assertThat(Sheets.all(key, Block.Figure.class)).hasSize(4);
        assertThat(Sheets.text(key)).contains("Support", "End");
        assertThat(Sheets.text(
                        Composer.compose(Course.solution("example-1"), SheetOptions.DEFAULT.withKind(SheetKind.KEY))))
                .contains("E = 200×10⁶ kN/m², A = 600×10⁻⁶ m², I = 60×10⁻⁶ m⁴ throughout");
    }

    @Test
    void anUnstableStructureGetsItsCauseAndMotionButNoResults() {
        Problem problem = Structures.parse(SPAN + "supports: {A: pin}\n" + UNIFORM);
        UnstableStructureException fault =
                catchThrowableOfType(UnstableStructureException.class, () -> Solver.solve(problem));
        Sheet sheet = Composer.unstable(problem, fault, SheetOptions.DEFAULT);
        assertThat(Sheets.text(sheet))
                .contains(
                        fault.mechanism().finding().cause(),
                        fault.mechanism().finding().remedy());
        assertThat(Sheets.all(sheet, Block.Figure.class)).hasSize(2);
        assertThat(Sheets.pieces(sheet)).isEmpty();
    }
}
