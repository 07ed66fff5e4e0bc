package stiff.web.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import stiff.input.Keywords;
import stiff.web.tables.Tree.Branch;

/** Writes a changed tree over the text that it was read from, keeping the comments and the lines that did not change. */
final class Rewriter {
    private static final String STEP = "  ";
    private static final Set<String> ROW_TO_A_LINE = Set.of("nodes", "members", "supports", "loads", "parameters");

    private final SourceLines source;
    private final boolean keepsLines;
    private final StringBuilder out = new StringBuilder();

    /** An entry of the old text: comments from {@code gap}, then its own lines up to {@code end}. */
    private record Old(Branch entry, int gap, int end) {}

    private Rewriter(SourceLines source, boolean keepsLines) {
        this.source = source;
        this.keepsLines = keepsLines;
    }

    static String rewrite(String text, Tree before, Tree after) {
        if (YamlText.flow(before).equals(YamlText.flow(after))) {
            return text;
        }
        SourceLines source = new SourceLines(text);
        String patched = new Rewriter(source, true).document(before, after);
        String afresh = new Rewriter(source, false).document(before, after);
        // Old and new lines may not fit together, as in JSON or round an anchor. Their meaning decides.
        return meaning(patched).equals(meaning(afresh)) ? patched : afresh;
    }

    private static Optional<String> meaning(String text) {
        return ProblemText.parse(text).map(YamlText::flow);
    }

    private String document(Tree before, Tree after) {
        if (onOwnLines(before, 0, source.end())) {
            entries(after, split(before, 1, source.end()), 0);
            copyComments(source.gapAbove(source.end(), 1), source.end(), "");
        } else {
            copyComments(1, source.end(), "");
            entries(after, List.of(), 0);
        }
        return out.toString();
    }

    /** Whether each entry starts a later line than the one before, between these two. */
    private static boolean onOwnLines(Tree parent, int header, int end) {
        int previous = header;
        for (Branch entry : parent.branches()) {
            if (entry.line() <= previous || entry.line() >= end) {
                return false;
            }
            previous = entry.line();
        }
        return !parent.branches().isEmpty();
    }

    private List<Old> split(Tree parent, int start, int end) {
        List<Old> olds = new ArrayList<>();
        List<Branch> entries = parent.branches();
        int gap = start;
        for (int i = 0; i < entries.size(); i++) {
            int next = source.gapAbove(
                    i + 1 < entries.size() ? entries.get(i + 1).line() : end,
                    entries.get(i).line() + 1);
            olds.add(new Old(entries.get(i), gap, next));
            gap = next;
        }
        return olds;
    }

    private void entries(Tree parent, List<Old> olds, int depth) {
        String indent = keepsLines && !olds.isEmpty()
                ? SourceLines.indentOf(source.get(olds.get(0).entry.line()))
                : STEP.repeat(depth);
        Deque<Old> waiting = new ArrayDeque<>(olds);
        for (Branch entry : parent.branches()) {
            Old old = null;
            // The comments above a removed entry stay, as they may head a whole group.
            while (!waiting.isEmpty() && waiting.getFirst().entry.line() <= entry.line()) {
                Old passed = waiting.removeFirst();
                copyGap(passed, indent);
                old = passed.entry.line() == entry.line() ? passed : null;
            }
            String head = indent + (parent.isMap() ? YamlText.key(entry.key()) : "-");
            if (old == null) {
                write(head, entry, "", depth);
            } else if (keepsLines
                    && (parent.isList() || old.entry.key().equals(entry.key()))
                    && YamlText.flow(old.entry.value()).equals(YamlText.flow(entry.value()))) {
                copy(entry.line(), old.end);
            } else {
                replace(head, entry, old, depth);
            }
        }
        waiting.forEach(removed -> copyGap(removed, indent));
    }

    private void replace(String head, Branch entry, Old old, int depth) {
        Tree before = old.entry.value();
        if (onOwnLines(before, entry.line(), old.end)
                && before.kind() == entry.value().kind()
                && !entry.value().isEmpty()) {
            line(head, source.comment(entry.line()));
            entries(entry.value(), split(before, entry.line() + 1, old.end), depth + 1);
        } else {
            copyComments(entry.line() + 1, old.end, SourceLines.indentOf(head));
            write(head, entry, source.comment(entry.line()), depth);
        }
    }

    private void write(String head, Branch entry, String comment, int depth) {
        if (depth == 0
                && ROW_TO_A_LINE.contains(Keywords.standard(entry.key()))
                && !entry.value().branches().isEmpty()) {
            line(head, comment);
            entries(entry.value(), List.of(), 1);
            return;
        }
        List<String> lines = YamlText.lines(entry.value());
        line((head + " " + lines.get(0)).stripTrailing(), comment);
        lines.stream()
                .skip(1)
                .forEach(text -> line(text.isEmpty() ? "" : SourceLines.indentOf(head) + STEP + text, ""));
    }

    private void copyGap(Old old, String indent) {
        if (keepsLines) {
            copy(old.gap, old.entry.line());
        } else {
            copyComments(old.gap, old.entry.line(), indent);
        }
    }

    private void copyComments(int from, int to, String indent) {
        IntStream.range(from, to)
                .filter(line -> !source.comment(line).isEmpty())
                .forEach(line -> line(indent + source.comment(line), ""));
    }

    private void copy(int from, int to) {
        IntStream.range(from, to).forEach(line -> line(source.get(line), ""));
    }

    private void line(String text, String comment) {
        out.append(text).append(comment.isEmpty() ? "" : "  " + comment).append('\n');
    }
}
