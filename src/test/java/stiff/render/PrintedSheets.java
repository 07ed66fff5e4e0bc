package stiff.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stiff.model.Problem;
import stiff.model.StructureType;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Course;
import stiff.testing.Structures;
import stiff.worksheet.Composer;
import stiff.worksheet.SheetKind;
import stiff.worksheet.SheetOptions;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Sheet;

/** Composed sheets, and what must and must not be found in them once they are printed. */
public final class PrintedSheets {
    /** A frame whose data are round and whose every result is not. */
    public static final String SECRETIVE = """
            title: Blank
            type: frame
            units: {force: kN, length: m}
            section: {E: 210e6, A: 0.0071, I: 0.00023}
            nodes: {A: [0, 0], B: [1.3, 4.1], C: [7, 5.2]}
            members: {1: {from: A, to: B}, 2: {from: B, to: C}}
            supports: {A: fixed, C: pin}
            loads:
              - {node: B, fx: 17}
              - {member: 2, uniform: 13, dir: down}
            """;

    private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+");

    private PrintedSheets() {}

    public static Sheet compose(Solution solution, SheetKind kind) {
        return Composer.compose(solution, SheetOptions.DEFAULT.withKind(kind));
    }

    /** Every bundled problem worked; and every kind of sheet for two wide structures and a generated one of each type. */
    public static List<Sheet> all() {
        List<Sheet> sheets = new ArrayList<>();
        Course.allSlugs().forEach(slug -> sheets.add(compose(Course.solution(slug), SheetKind.WORKED)));
        Stream.concat(
                        Stream.of("twelve-member-truss", "two-storey-frame").map(PrintedSheets::resource),
                        Arrays.stream(StructureType.values()).map(type -> Structures.problem(type, 7)))
                .map(Solver::solve)
                .forEach(solution ->
                        Arrays.stream(SheetKind.values()).forEach(kind -> sheets.add(compose(solution, kind))));
        return sheets;
    }

    /** The numbers in the tables of some blocks' answer boxes, as they are printed, less any power of ten. */
    public static List<String> answers(List<Block> blocks) {
        return Block.all(blocks)
                .filter(block -> block instanceof Block.Box box && box.tone() == Block.Tone.ANSWER)
                .flatMap(box -> Block.all(box.blocks()))
                .flatMap(block -> block instanceof Block.Grid grid ? grid.rows().stream() : Stream.empty())
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(Inline.Value.class::isInstance)
                .map(value -> ((Inline.Value) value).numeral().mantissa())
                .toList();
    }

    /** The numbers of four or more figures in a text that are, but for a power of ten, a value in a solution's trace. */
    public static Set<String> leaks(String text, Solution solution) {
        Set<String> leaks = new TreeSet<>();
        for (Matcher numbers = NUMBER.matcher(text); numbers.find(); ) {
            BigDecimal printed = new BigDecimal(numbers.group()).stripTrailingZeros();
            if (printed.precision() >= 4 && values(solution).anyMatch(value -> roundsTo(value, printed))) {
                leaks.add(numbers.group());
            }
        }
        return leaks;
    }

    private static boolean roundsTo(double value, BigDecimal printed) {
        BigDecimal rounded = BigDecimal.valueOf(Math.abs(value)).round(new MathContext(printed.precision()));
        return rounded.stripTrailingZeros().unscaledValue().equals(printed.unscaledValue());
    }

    private static DoubleStream values(Solution solution) {
        return solution.trace().quantities().stream()
                .filter(quantity -> !quantity.table().isEmpty())
                .flatMap(quantity -> Arrays.stream(quantity.table().toMatrix().getData()))
                .flatMapToDouble(Arrays::stream);
    }

    private static Problem resource(String name) {
        try (InputStream stream = PrintedSheets.class.getResourceAsStream("/paper/" + name + ".yaml")) {
            return Structures.parse(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
