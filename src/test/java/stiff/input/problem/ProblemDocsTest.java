package stiff.input.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stiff.input.Limits;
import stiff.input.ProblemSet;
import stiff.input.Samples;
import stiff.input.TextFile;
import stiff.input.value.Expression;
import stiff.input.value.Scope;
import stiff.input.value.Unit;
import stiff.model.Dimension;
import stiff.model.Units;

/** Keeps the JSON Schema and the manual's page true to the reader. */
class ProblemDocsTest {
    private static final String MANUAL = TextFile.read(Path.of("docs/problem-files.md"));
    private static final String SCHEMA_TEXT = TextFile.read(Path.of("docs/problem.schema.json"));
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SCHEMA_TEXT, InputFormat.JSON);

    static Stream<Arguments> keywords() {
        return Stream.of(
                arguments("/properties", TopLevelReader.KEYS.names()),
                arguments("/properties/type/anyOf/0/enum", TopLevelReader.TYPES.names()),
                arguments("/properties/notation/anyOf/0/enum", TopLevelReader.NOTATIONS.names()),
                arguments("/properties/numbering/anyOf/0/enum", NumberingReader.ORDERS.names()),
                arguments("/properties/coordinates/anyOf/0/enum", NumberingReader.COORDINATES.names()),
                arguments("/definitions/units/properties", TopLevelReader.UNITS.names()),
                arguments("/definitions/units/properties/force/enum", Unit.names(Dimension.FORCE)),
                arguments("/definitions/units/properties/length/enum", Unit.names(Dimension.LENGTH)),
                arguments("/definitions/range/properties", ParameterRange.KEYS.names()),
                arguments("/definitions/section/properties", SectionReader.KEYS.names()),
                arguments("/definitions/member/properties", MemberReader.KEYS.names()),
                arguments("/definitions/axial/anyOf/0/enum", MemberReader.AXIAL.names()),
                arguments("/definitions/support/properties", SupportReader.KEYS.names()),
                arguments("/definitions/supportType/anyOf/0/enum", SupportReader.KINDS.names()),
                arguments("/definitions/axis/anyOf/0/enum", SupportReader.AXES.names()),
                arguments("/definitions/byAxis/properties", SupportReader.AXES.names()),
                arguments("/definitions/nodeLoad/properties", LoadReader.NODE_KEYS.names()),
                arguments("/definitions/memberLoad/properties", MemberLoadReader.KEYS.names()),
                arguments("/definitions/memberLoad/properties/dir/anyOf/0/enum", MemberLoadReader.DIRECTIONS.names()),
                arguments("/definitions/faces/properties", MemberLoadReader.FACES.names()));
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void bothKnowTheReadersKeywords(String pointer, List<String> keywords) throws IOException {
        JsonNode node = new ObjectMapper().readTree(SCHEMA_TEXT).at(pointer);
        Stream<String> listed = node.isArray()
                ? node.valueStream().map(JsonNode::asText)
                : node.propertyStream().map(Map.Entry::getKey);
        assertThat(listed).containsExactlyInAnyOrderElementsOf(keywords);
        assertThat(keywords)
                .allSatisfy(word -> assertThat(MANUAL).containsAnyOf("`" + word + "`", word + ": ", word + "="));
    }

    @Test
    void theReaderAndTheSchemaAcceptEveryExample() {
        List<String> texts = new ArrayList<>();
        Pattern.compile("(?s)```yaml\n(.*?)```").matcher(MANUAL).results().forEach(block -> texts.add(block.group(1)));
        assertThat(texts).hasSize(4);
        texts.add(TextFile.read(Samples.EVERY_KEY));
        ProblemSet.read(Samples.COURSE).problems().forEach(source -> texts.add(source.text()));
        ProblemSet.bundled().forEach(set -> set.problems().forEach(source -> texts.add(source.text())));
        for (String text : texts) {
            assertThat(Samples.errors(text)).isEmpty();
            assertThat(SCHEMA.validate(text, InputFormat.YAML)).as(text).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            supports: | suports:
            C: pin | C: glued
            C: pin | C: {type: pin, restrain: [x]}
            C: pin | C: {angle: 3}
            , to: C | ''
            , dir: down | ''
            at: 2, | ''
            point: 40 | point: 40, couple: 3
            point: 40, at: 2 | linear: [1, 2, 3]
            B: [3, 4] | B: [3, 4, 5]
            type: frame | format: 2
            member: 2, point: 40, at: 2, dir: down | node: B, force: 3
            """)
    void theReaderAndTheSchemaRefuseTheSameShapes(String piece, String replacement) {
        String text = Samples.altered("frame", piece, replacement);
        assertThat(Samples.errors(text)).isNotEmpty();
        assertThat(SCHEMA.validate(text, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void theManualsFormsOfValueAreRead() {
        String table = MANUAL.substring(MANUAL.indexOf("| numbers |"), MANUAL.indexOf("| kind |"))
                .replaceAll("; also.*", "");
        Scope scope = Scope.of(new Units("kN", "m"), Dimension.NONE);
        assertThat(Pattern.compile("`(.*?)`").matcher(table).results())
                .hasSizeGreaterThan(15)
                .allMatch(form -> Expression.evaluate(form.group(1), scope).value() > 0);
    }

    @Test
    void theManualStatesTheLimits() {
        assertThat(MANUAL)
                .contains(
                        "| file size | " + Limits.FILE_BYTES / 1_000_000 + " MB",
                        "| nesting | " + Limits.NESTING + " ",
                        "aliases written out | " + Limits.print(Limits.VALUES) + " ",
                        "| members | " + Limits.print(Limits.MEMBERS) + " ",
                        "`all` written out | " + Limits.print(Limits.LOADS) + ", of which "
                                + Limits.print(Limits.MEMBER_LOADS) + " on members",
                        Limits.PARAMETERS + ", each with " + Limits.print(Limits.PARAMETER_VALUES) + " ",
                        Limits.print(Expression.MAX_LENGTH) + " characters and " + Expression.MAX_DEPTH + " levels",
                        "arithmetic in the whole file | " + Limits.print(Limits.ARITHMETIC) + " ",
                        "| a name | " + Limits.NAME_LENGTH + " ",
                        "| the title | " + Limits.TITLE_LENGTH + " ",
                        "the note | " + Limits.print(Limits.PROSE_LENGTH) + " ",
                        "| errors shown | " + Limits.MESSAGES + " ");
    }
}
