package stiff.input.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.input.InputException;

class RosterReaderTest {
    private static final List<Student> CLASS =
            List.of(new Student("007", "Étudiant Un"), new Student("008", "Student Two"));

    @TempDir
    Path folder;

    private List<Student> read(String text, String charset, String idColumn) throws IOException {
        return RosterReader.read(
                Files.write(folder.resolve("class.csv"), text.getBytes(Charset.forName(charset))), idColumn);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingAndSeparatorGivesTheSameClass(String charset) throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            String text =
                    "Structures 3, spring\r\n\r\nGroup|Student ID|Name\r\nA|007|Étudiant\u00A0Un\r\n||\r\nB|\" 008\"|\"Student Two\"\r\n";
            assertThat(read(text.replace("|", separator), charset, null)).isEqualTo(CLASS);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFF\"First name\",\"Last name\",\"ID number\",Institution,\"Email address\"\nÉtudiant,Un,007,,a@example.org\nStudent,Two,008,,b@example.org\n",
                "Student,ID,SIS User ID,Section,Quiz (1)\n,,,,Manual Posting\n    Points Possible,,,,10\nÉtudiant Un,51,007,A,9\nStudent Two,52,008,A,8\n\"Student, Test\",99,,A,\n",
                "Course,CE 301\nID,4471\n\nStudent #,Name\n007,Étudiant Un\nStudent #,Name\n008,Student Two\nTotal,2",
                "Name,Student ID#,Email\nÉtudiant Un,007,a@example.org\nStudent Two,008,b@example.org\nTotal,,",
                "ID #,Name,Email\n007,Étudiant Un,a@example.org\n008,Student Two,b@example.org",
                "User ID #,Name,Last Name\n007,Étudiant Un,Un\n008,Student Two,Two",
                "Reg No,Name,Surname\n007,Étudiant,Un\n008,Student,Two",
                "| ID | First name(s) | Surname |\n|---|---|---|\n| 007 | Étudiant | Un |\n| 008 | Student | Two |",
                "sep=;\nid;name\n=\"007\";Étudiant Un\n008;Student Two;;"
            })
    void platformsExportsAreRead(String text) throws IOException {
        assertThat(read(text, "UTF-8", null)).isEqualTo(CLASS);
    }

    @Test
    void namesAloneAreTheirOwnIds() throws IOException {
        assertThat(read("Name\nStudent 01\n", "UTF-8", null)).containsExactly(new Student("Student 01", "Student 01"));
    }

    @Test
    void aTitleIsNotAHeaderAndANameIsNotASum() throws IOException {
        assertThat(read("Student\nid\n1\n", "UTF-8", null)).containsExactly(new Student("1", ""));
        assertThat(read("Last Name,First Name,ID\nAverage,Student,1\n", "UTF-8", null))
                .containsExactly(new Student("1", "Student Average"));
    }

    @Test
    void aHugeFileIsRefusedUnlessItsRowsAreEmpty() throws IOException {
        assertThat(read("id,name\n1,A\n" + ",\n".repeat(200_000), "UTF-8", null))
                .containsExactly(new Student("1", "A"));
        assertThatThrownBy(() -> read("id\n" + "1,".repeat(2_000_000), "UTF-8", null))
                .hasMessageContaining("too many rows or cells");
        assertThatThrownBy(() -> read("id\n" + "1\n".repeat(100_000), "UTF-8", null))
                .hasMessageContaining("too many rows");
    }

    @Test
    void anEmptyIdColumnGivesWayToTheNextAndAnyCanBeChosen() throws IOException {
        String text = "First name,Surname,ID number,Email address,Seat\nStudent,One,,a@example.org,12\n";

        assertThat(read(text, "UTF-8", null)).containsExactly(new Student("a@example.org", "Student One"));
        assertThat(read(text, "UTF-8", "seat")).containsExactly(new Student("12", "Student One"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,name/s1,A/s2,B/S1,C|class.csv:4: .*duplicate of the one on line 2.*",
                "id,name/s1,A/,B|class.csv:3: This student has no id.*",
                "id,name/s1,One, Student|class.csv:2: .*more cells.*",
                "id,name/s1,A/s2,\"B/s3,C|class.csv:3: A quotation mark.*",
                "id,name/2.02701E+11,A|class.csv:2: A spreadsheet has rounded.*",
                "id,name/2E+11,A|class.csv:2: A spreadsheet has rounded.*",
                "id,name/1,A/2;B|class.csv:3: .*separator.*",
                "Student,Name/1,A|class.csv:1: No column of student ids.*",
                "colour,size/red,1|class.csv:1: No column of student ids.*",
                "id,name|class.csv:1: The roster has no students.*"
            })
    void faultsNameTheirLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), "UTF-8", null))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".*" + message);
    }
}
