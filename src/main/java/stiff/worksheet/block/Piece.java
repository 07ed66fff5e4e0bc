package stiff.worksheet.block;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an equation that is kept whole. A line may break between pieces. */
public sealed interface Piece permits Matrix, Piece.Phrase {
    /** The quantity that this shows, on its one defining appearance; otherwise null. */
    @Nullable
    String id();

    /** The same, as it is quoted away from its defining appearance. */
    Piece withoutId();

    /** Symbols, an operator, a substitution or a result. */
    record Phrase(@Nullable String id, List<Inline> content) implements Piece {
        public Phrase {
            content = List.copyOf(content);
        }

        @Override
        public Phrase withoutId() {
            return new Phrase(null, content);
        }
    }
}
