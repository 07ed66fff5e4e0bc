package stiff.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Operand;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Printer;

/** A matrix or vector with its sums left visible, each share in its contributor's colour and with its mark. */
final class Shares {
    private final Map<Place, List<Share>> byPlace = new HashMap<>();

    private record Place(String row, String column) {}

    private record Share(int colour, String mark, double value) {}

    /** The shares of a quantity that is a sum of members' quantities, springs and loads. */
    static Shares of(Telling telling, String id) {
        Shares shares = new Shares();
        int spare = telling.structure().members().size();
        for (Term term : telling.terms(id)) {
            Operand operand = term.operands().get(0);
            Table table = operand.resolve(telling::table);
            if (operand instanceof Operand.Fixed fixed) {
                boolean member = fixed.origin() == Operand.Origin.OVERHANG;
                String other = fixed.origin() == Operand.Origin.SPRING ? "spring" : "load";
                shares.add(
                        member ? telling.position(fixed.owner()) : spare,
                        member ? fixed.owner() : other,
                        term.sign(),
                        table);
            } else {
                String member = Ids.member(((Operand.Ref) operand).id());
                shares.add(
                        member.isEmpty() ? spare : telling.position(member),
                        member.isEmpty() ? "load" : member,
                        term.sign(),
                        table);
            }
        }
        return shares;
    }

    void add(int colour, String mark, int sign, Table table) {
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                double value = sign * table.get(row, column);
                if (value != 0) {
                    Place place = new Place(
                            table.rows().get(row).code(),
                            table.columns().get(column).code());
                    byPlace.computeIfAbsent(place, unused -> new ArrayList<>()).add(new Share(colour, mark, value));
                }
            }
        }
    }

    /** Whether any of these entries of a vector has more than one share. */
    boolean overlap(Labels rows) {
        return rows.list().stream()
                .anyMatch(row -> at(row, Labels.SINGLE.get(0)).size() > 1);
    }

    /** Not for hidden values: the number of shares in a cell would show which are zero. */
    MatrixBuilder matrix(String name, Labels rows, Labels columns, Printer printer, int exponent) {
        double scale = Math.pow(10, exponent);
        return new MatrixBuilder(name + ", as sums", rows, columns, (row, column) -> {
            List<Inline> cell = new ArrayList<>();
            for (Share each : at(rows.get(row), columns.get(column))) {
                double value = each.value() / scale;
                boolean first = cell.isEmpty();
                if (!first) {
                    cell.add(new Inline.Text(value < 0 ? " − " : " + "));
                }
                cell.add(new Inline.Share(
                        each.colour(), each.mark(), List.of(printer.number(first ? value : Math.abs(value)))));
            }
            return cell.isEmpty() ? List.of(printer.number(0)) : cell;
        });
    }

    private List<Share> at(Label row, Label column) {
        return byPlace.getOrDefault(new Place(row.code(), column.code()), List.of());
    }
}
