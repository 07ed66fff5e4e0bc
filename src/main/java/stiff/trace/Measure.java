package stiff.trace;

import stiff.model.Dimension;

/** What a quantity's cells measure. It varies from cell to cell, because forces and moments share a matrix. */
public sealed interface Measure {
    /** Pure numbers, such as direction cosines. */
    Measure RATIO = new Uniform(Dimension.NONE);

    Dimension of(Label row, Label column);

    /** The same in every cell. */
    record Uniform(Dimension dimension) implements Measure {
        @Override
        public Dimension of(Label row, Label column) {
            return dimension;
        }
    }

    enum ByAxis implements Measure {
        FORCE,
        DISPLACEMENT,
        STIFFNESS;

        @Override
        public Dimension of(Label row, Label column) {
            return switch (this) {
                case FORCE -> row.axis().force();
                case DISPLACEMENT -> row.axis().displacement();
                case STIFFNESS -> row.axis().force().over(column.axis().displacement());
            };
        }
    }
}
