package stiff.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A         | A
            A B       | A or B
            A B C     | A, B or C
            A B C D E | A, B or 3 more
            """)
    void aLongListEndsInACount(String names, String sentence) {
        assertThat(Names.list(List.of(names.split(" ")), "or", 3)).isEqualTo(sentence);
    }
}
