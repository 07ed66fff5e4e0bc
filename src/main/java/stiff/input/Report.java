package stiff.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Collects a file's errors and warnings, so that its author sees them all at once. */
public final class Report {
    private final String file;
    private final Set<Message> errors = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();

    public Report(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    public void error(YamlNode where, String cause, String remedy) {
        error(new Message(file, where.line(), where.place(), cause, remedy));
    }

    public void error(Message message) {
        if (!full()) {
            errors.add(message);
        }
    }

    public void warn(YamlNode where, String cause, String remedy) {
        if (warnings.size() < Limits.MESSAGES) {
            warnings.add(new Message(file, where.line(), where.place(), cause, remedy));
        }
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** A later count that is the same shows that what was read in between was sound. */
    public int errorCount() {
        return errors.size();
    }

    /** Whether an error is about one of a node's own children, rather than something deeper inside them. */
    public boolean faultsChildOf(YamlNode parent) {
        List<String> place = parent.place();
        return errors.stream()
                .map(Message::place)
                .anyMatch(each -> each.size() == place.size() + 1
                        && each.subList(0, place.size()).equals(place));
    }

    /** Whether further errors would be dropped, so that costly advice need not be worked out. */
    public boolean full() {
        return errors.size() > Limits.MESSAGES;
    }

    /** The warnings in the order of their lines. */
    public List<Message> warnings() {
        return byLine(warnings.stream());
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw failure();
        }
    }

    /** The errors so far, in the order of their lines. */
    public InputException failure() {
        List<Message> shown = new ArrayList<>(byLine(errors.stream().limit(Limits.MESSAGES)));
        if (full()) {
            shown.add(new Message(file, 0, List.of(), "There are more errors than these.", "Mend these first."));
        }
        return new InputException(shown);
    }

    private static List<Message> byLine(Stream<Message> messages) {
        return messages.sorted(Comparator.comparingInt(Message::line)).toList();
    }
}
