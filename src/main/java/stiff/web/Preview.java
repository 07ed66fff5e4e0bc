package stiff.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stiff.figure.Drawing;
import stiff.figure.Figures;
import stiff.input.InputException;
import stiff.input.ProblemFile;
import stiff.input.ProblemReader;
import stiff.model.Finding;
import stiff.render.Publisher;
import stiff.render.Warnings;
import stiff.render.html.SvgWriter;
import stiff.site.LiveSheet;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;

/** All that can be shown of a problem as it stands: a worksheet if it can be solved, and a drawing if it has a node. */
record Preview(String status, List<Remark> remarks, Optional<Drawing> drawing, Optional<String> worksheet) {
    static Preview of(String text, Publisher publisher) {
        try {
            return of(Posed.read(text), publisher);
        } catch (InputException bad) {
            Optional<Drawing> sketch = ProblemReader.sketch(text)
                    .filter(problem -> Posed.fits(problem.structure()))
                    .map(problem -> Figures.structure(problem, publisher.sheet().numbers()));
            return new Preview("invalid", Remark.errors(bad), sketch, Optional.empty());
        }
    }

    private static Preview of(ProblemFile file, Publisher publisher) {
        try {
            Solution solution = file.solve();
            return new Preview(
                    "solved",
                    warnings(file, solution.warnings()).toList(),
                    Optional.of(
                            Figures.structure(file.problem(), publisher.sheet().numbers())),
                    Optional.of(LiveSheet.html(solution, publisher)));
        } catch (UnstableStructureException unstable) {

            Remark cause = new Remark(Remark.Kind.UNSTABLE, file.explain(unstable));
            return new Preview(
                    "unstable",
                    Stream.concat(Stream.of(cause), warnings(file, unstable.warnings()))
                            .toList(),
                    Optional.of(Figures.mechanism(file.problem(), unstable.mechanism())),
                    Optional.empty());
        }
    }

    private static Stream<Remark> warnings(ProblemFile file, List<Finding> solvers) {
        return Warnings.of(file, solvers).stream().map(message -> new Remark(Remark.Kind.WARNING, message));
    }

    void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("status", status);
        Remark.write(json, remarks);
        json.writeStringField("drawing", drawing.map(SvgWriter::write).orElse(null));
        json.writeStringField("worksheet", worksheet.orElse(null));
    }
}
