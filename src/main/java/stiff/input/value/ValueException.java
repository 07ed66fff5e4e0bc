package stiff.input.value;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** A value that cannot be read. The message is the cause, as a clause that follows "cannot be read:". */
public final class ValueException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    private final String remedy;
    private final @Nullable String name;

    ValueException(String reason, String remedy) {
        this(reason, remedy, null);
    }

    ValueException(String reason, String remedy, @Nullable String name) {
        super(reason, null, false, false);

        this.remedy = remedy;
        this.name = name;
    }

    /** A clause such as "a bracket is not closed". */
    public String reason() {
        return String.valueOf(getMessage());
    }

    /** A whole sentence. */
    public String remedy() {
        return remedy;
    }

    /** The name in whose definition the fault lies, if it is not in the value itself. */
    public @Nullable String name() {
        return name;
    }
}
