package stiff.worksheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import stiff.model.Member;
import stiff.model.NotationName;
import stiff.model.StructureType;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.AxisNames;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Symbols;
import stiff.worksheet.print.Wording;

/**
 * A textbook's symbols, wording and form of equation. Each is a properties file beside this class, and what a file
 * leaves out is as in the lecture notation.
 */
public final class Notation {
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

    private final Properties entries;
    private final StructureType type;
    private final String owner;

    /** Where the fixed-end forces stand in the structure's equation, and how the reactions follow. */
    enum Form {
        /** Q = K D + QF; reactions from the members' end forces. */
        BESIDE,
        /** Reversed into the known loads; reactions from the lower partition, then added back. */
        REVERSED,
        /** As BESIDE, but only the free coordinates are assembled. */
        FREE_ONLY,
        /** Combined with the joint loads on every coordinate; reactions from K D less those. */
        COMBINED
    }

    private Notation(Properties entries, StructureType type, String owner) {
        this.entries = entries;
        this.type = type;
        this.owner = owner;
    }

    /** A notation as it is used for one type of structure, since books name a beam's matrices differently. */
    public static Notation of(NotationName name, StructureType type) {
        Properties entries = FILES.computeIfAbsent(name.word(), Notation::load);
        return new Notation(entries, type, entries.getProperty("anyMember"));
    }

    /** The symbol of any quantity id, such as [k′]₁ for member.1.k_local. A member's scalars do not name the member. */
    public List<Inline> symbol(String id) {
        return about(Ids.member(id).isEmpty() ? owner : Ids.member(id)).own(Ids.part(id));
    }

    /** The symbol as plain text, such as [k′]_1. */
    public String plain(String id) {
        return Symbols.plain(symbol(id));
    }

    /** What a quantity is, in words, such as "local stiffness matrix of member 1". */
    public String describe(String id) {
        String part = Ids.part(id);
        String words =
                find("name." + part).orElseGet(() -> isStiffnessTerm(id) ? "stiffness term " + plain(id) : plain(id));
        return words + (Ids.member(id).isEmpty() ? "" : " of member " + Ids.member(id));
    }

    /** Fills in a sentence as {@link Wording} does, with this notation's symbols. */
    public List<Inline> say(String sentence, Object... arguments) {
        return Wording.fill(sentence, this::own, arguments);
    }

    /** Starts an equation whose formulas use this notation's symbols. */
    public EquationBuilder equation() {
        return new EquationBuilder(this::scalar);
    }

    /** Starts an equation with its left-hand side, which is read as by {@link #say}. */
    public EquationBuilder equation(String start, Object... arguments) {
        return equation().add(say(start, arguments));
    }

    /** Kassimali assembles the free coordinates alone, unless rigid members tie others to them. */
    public boolean assemblesFreeOnly(Solution solution) {
        return form() == Form.FREE_ONLY
                && solution.constraints().isEmpty()
                && !solution.trace().table(Ids.DU).isEmpty();
    }

    /** The same notation, with a member's name or a code number on the symbols that take one. */
    Notation about(String name) {
        return new Notation(entries, type, name);
    }

    Notation about(Member member) {
        return about(member.name());
    }

    Block paragraph(String sentence, Object... arguments) {
        return new Block.Paragraph(say(sentence, arguments));
    }

    /** A sentence or an equation that differs between notations. */
    String text(String key) {
        return find("text." + key).orElseThrow();
    }

    /** One entry of a vector, such as D₄. */
    List<Inline> entry(String vector, Label label) {
        return about(label.printed()).own("entry." + vector);
    }

    /** Whether an id is that of AE/L, 12EI/L^3 or the like. */
    static boolean isStiffnessTerm(String id) {
        return Ids.part(id).contains("/");
    }

    AxisNames axes() {
        return new AxisNames(entries.getProperty("x"), entries.getProperty("y"), own("axis.x"), own("axis.y"));
    }

    Form form() {
        return Form.valueOf(entries.getProperty("form"));
    }

    boolean listsEndMoments() {
        return Boolean.parseBoolean(entries.getProperty("listsEndMoments"));
    }

    private List<Inline> own(String key) {
        return Symbols.inlines(find(key).orElseGet(() -> scalar(key)), owner);
    }

    /** The markup for a symbol of the trace's formulas, with this notation's letters for a member's two ends. */
    private String scalar(String key) {
        int raised = key.indexOf("^0");
        if (raised > 0) {
            return scalar(key.substring(0, raised)).replace("^F", "") + "^0";
        }
        return find("symbol." + key)
                .orElseGet(() -> Symbols.fromTrace(key.replace("_from", "_i").replace("_to", "_j")))
                .replace("_{i", "_{" + entries.getProperty("near"))
                .replace("_{j", "_{" + entries.getProperty("far"));
    }

    private Optional<String> find(String key) {
        return Optional.ofNullable(entries.getProperty(type.word() + "." + key, entries.getProperty(key)));
    }

    private static Properties load(String word) {
        Properties entries = new Properties();
        for (String file : List.of(NotationName.LECTURE.word(), word)) {
            try (InputStream in =
                    Objects.requireNonNull(Notation.class.getResourceAsStream(file + ".properties"), file)) {
                entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return entries;
    }
}
