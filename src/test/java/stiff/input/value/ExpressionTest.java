package stiff.input.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Units;
import stiff.numbers.Superscript;

class ExpressionTest {
    private static final Units METRIC = new Units("kN", "m");
    private static final Scope SCOPE =
            new Scope(METRIC, Dimension.NONE, true, Map.of("span", "6", "h", "10 ft", "P", "4"));

    // Customary units are by their definitions: 1 in = 25.4 mm, and 1 lb = 0.45359237 kg times 9.80665 m/s².
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            −2.5 | -2.5 | 0 | 0
            .5E+1 | 5 | 0 | 0
            1.2e−5 | 0.000012 | 0 | 0
            2 + 3 * 4 - 6 / 3 | 12 | 0 | 0
            -2^2 | -4 | 0 | 0
            2**3^2 | 512 | 0 | 0
            8 / 4 / 2 | 1 | 0 | 0
            8 + sqrt(49) | 15 | 0 | 0
            2√9 | 6 | 0 | 0
            4 cos(60) | 2 | 0 | 0
            sin(pi/6 rad) | 0.5 | 0 | 0
            tan(atan(3/4)) | 0.75 | 0 | 0
            90 - acos(0.5) | 30 | 0 | 0
            1.5 * span | 9 | 0 | 0
            2span/3 | 4 | 0 | 0
            -P span^2 / 8 | -18 | 0 | 0
            1,200,000 | 1200000 | 0 | 0
            1,200.5 | 1200.5 | 0 | 0
            １２．５ | 12.5 | 0 | 0
            1.2×10⁻⁵ | 0.000012 | 0 | 0
            12(10)^-6 | 0.000012 | 0 | 0
            2½ | 2.5 | 0 | 0
            ¾span | 4.5 | 0 | 0
            2⅓ * 3 | 7 | 0 | 0
            12 ft-6½ in | 3.8227 | 0 | 1
            12'-6½" | 3.8227 | 0 | 1
            1 ft-½ in | 0.3175 | 0 | 1
            12½' | 3.81 | 0 | 1
            0.5·6 | 3 | 0 | 0
            300 * 105 | 31500 | 0 | 0
            2✕10ˆ3 | 2000 | 0 | 0
            1 ½ in | 0.0381 | 0 | 1
            10 sq. in. | 0.0064516 | 0 | 2
            6000 ㎟ | 0.006 | 0 | 2
            29 Msi | 199947961.50188 | 1 | -2
            20 ft | 6.096 | 0 | 1
            10/3 m | 3.3333333333333 | 0 | 1
            1/2 in. | 0.0127 | 0 | 1
            span + 500 mm | 6.5 | 0 | 1
            h / 2 | 1.524 | 0 | 1
            (8 + 2) ft | 3.048 | 0 | 1
            12'-6" | 3.81 | 0 | 1
            -12' - 6" | -3.81 | 0 | 1
            12 ft 6 in | 3.81 | 0 | 1
            12 ft - 6 in | 3.5052 | 0 | 1
            sqrt((3 m)^2 + (4000 mm)^2) | 5 | 0 | 1
            300 mm × 500 mm | 0.15 | 0 | 2
            300 mm x 500 mm | 0.15 | 0 | 2
            60×10⁶ mm⁴ | 0.00006 | 0 | 4
            60(10^6) mm4 | 0.00006 | 0 | 4
            60 x 10^6 MM^4 | 0.00006 | 0 | 4
            60·10⁶mm**4 | 0.00006 | 0 | 4
            1 in.⁴ | 4.162314256e-7 | 0 | 4
            200 Gpa | 2e8 | 1 | -2
            200 000 N/mm² | 2e8 | 1 | -2
            200 kN mm^-2 | 2e8 | 1 | -2
            200 kN/(mm^2) | 2e8 | 1 | -2
            29(10³) ksi | 199947961.50188 | 1 | -2
            1 psf | 0.047880258980336 | 1 | -2
            2 tf | 19.6133 | 1 | 0
            3 K | 13.3446648457815 | 1 | 0
            5 [kN] | 5 | 1 | 0
            20 kN·m | 20 | 1 | 1
            20 kN.m | 20 | 1 | 1
            20 kN m | 20 | 1 | 1
            20kNm | 20 | 1 | 1
            2e7 Nmm | 20 | 1 | 1
            1 kip-ft | 1.3558179483314 | 1 | 1
            1 ft-k | 1.3558179483314 | 1 | 1
            12 k-in. | 1.3558179483314 | 1 | 1
            20 kN / 4 * 2 m | 10 | 1 | 1
            5 MNm2 | 5000 | 1 | 2
            1 k/ft | 14.593902937206 | 1 | -1
            1000 plf | 14.593902937206 | 1 | -1
            9 kN / 3 m | 3 | 1 | -1
            3 kN per m | 3 | 1 | -1
            """)
    void readsValuesAsBooksPrintThem(String text, double value, int force, int length) {
        Quantity quantity = Expression.evaluate(text, SCOPE);
        assertThat(quantity.value()).isCloseTo(value, withinPercentage(1e-10));
        assertThat(quantity.dimension()).isEqualTo(Dimension.of(force, length));
    }

    @ParameterizedTest
    @CsvSource({
        "54 °F, 30, 1",
        "54 deg F, 30, 1",
        "30 K, 30, 1",
        "30°, 30, 1",
        "30 ℃, 30, 1",
        "5e-6/°F, 9e-6, -1",
        "12e-6 1/K, 12e-6, -1",
        "12e-6 per degC, 12e-6, -1",
        "12×10⁻⁶ °C⁻¹, 12e-6, -1"
    })
    void readsTemperatures(String text, double value, int power) {
        Dimension dimension = Dimension.TEMPERATURE.power(power);
        Quantity quantity = Expression.evaluate(text, Scope.of(METRIC, dimension));
        assertThat(quantity.value()).isCloseTo(value, withinPercentage(1e-10));
        assertThat(quantity.dimension()).isEqualTo(dimension);
    }

    @Test
    void anglesFollowTheScope() {
        assertThat(Expression.evaluate("pi/2 rad", SCOPE).value()).isEqualTo(90);
        assertThat(Expression.evaluate("180 deg", Scope.of(METRIC, Dimension.ROTATION))
                        .value())
                .isCloseTo(Math.PI, withinPercentage(1e-10));
        assertThat(Expression.evaluate("cos(90)", SCOPE).value()).isZero();
    }

    @Test
    void keepsSymbolsAndTheTypedUnit() {
        assertThat(Expression.evaluate("2𝐸𝐼", SCOPE).symbol()).isEqualTo(Factor.EI);
        assertThat(Expression.evaluate("45/EI", SCOPE).symbol()).isEqualTo(Factor.EI.inverse());
        Quantity area = Expression.evaluate("6(10^3) MM2", SCOPE);
        assertThat(area.value()).isEqualTo(0.006);
        assertThat(area.typedValue()).isEqualTo(6000);
        assertThat(area.typed().unit()).isEqualTo("mm²");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2,5 | decimal comma
            1.200,5 | decimal comma
            1,200 | thousands
            60×106 mm4 | raised exponent
            12 x 10-6 | raised exponent
            60(106) | raised exponent
            12'-6 | feet and inches
            1 1/2 in | nothing joins
            1% | out of place
            200·106 mm4 | raised exponent
            40×1012 N mm2 | raised exponent
            6*10-3 | raised exponent
            3¹⁄₂ | out of place
            5 ³⁄₄ | out of place
            1 200½ | out of place
            1.5½ | out of place
            ½2 | out of place
            6-½ in | out of place
            40 kN m−1 | power of a unit
            2·5 | decimal point or a product
            2·3·10² | decimal point or a product
            1,00,000 | several commas
            1.2.3 | nothing joins
            5 mN | not a known unit
            5 km | not a known unit
            5 kg | mass
            m | no number
            2 m + 3 kN | different kinds
            EI + 2 | symbol
            EI * EA | more than one symbol
            sqrt(2 m) | impossible power
            sin(pi/6) | takes degrees
            sqrt(-1) | real number
            tan(90) | real number
            9^9^9 | real number
            1/0 | zero
            1e999 | too large
            1e-999 | too small
            NaN | not a known
            Infinity | not a known
            (1 + 2 | not closed
            1 + | missing
            """)
    void refusesWhatIsAmbiguousOrWrong(String text, String words) {
        assertThatThrownBy(() -> Expression.evaluate(text, SCOPE))
                .isInstanceOf(ValueException.class)
                .hasMessageContaining(words);
    }

    @Test
    void anyTextGivesAFiniteNumberOrARefusal() {
        String[] pieces =
                "1|2.5|0|000|1e308|1e-300|10|+|-|−|*|×|x|/|^|²|⁻|(|)|(|)| | |,|.|'|\"|m|mm4|kN|kNm|k|ft|°|K|rad|EI|pi|span|h|sqrt(|tan(|√|e|😀|·|½|㎟|𝐸"
                        .split("\\|", -1);
        Random random = new Random(7);
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.nextInt(9)
                    + random.ints(1 + random.nextInt(6), 0, pieces.length)
                            .mapToObj(i -> pieces[i])
                            .collect(Collectors.joining());
            try {
                assertThat(Expression.evaluate(text, SCOPE).value()).as(text).isFinite();
                read++;
            } catch (ValueException refusal) {
                assertThat(refusal.remedy()).as(text).endsWith(".");
            }
        }
        assertThat(read).isBetween(1000, 19_000);
    }

    @Test
    void everyPrintedFormOfANumberMeansTheSame() {
        Random random = new Random(11);
        for (int trial = 0; trial < 300; trial++) {
            String digits = BigDecimal.valueOf(random.nextInt(199_999) - 99_999L, random.nextInt(4))
                    .toPlainString();
            int power = random.nextInt(19) - 9;
            double metres = new BigDecimal(digits)
                    .scaleByPowerOfTen(power)
                    .multiply(new BigDecimal("0.3048"))
                    .doubleValue();
            for (String ten :
                    List.of("e" + power, "×10" + Superscript.of(power), " x 10^" + power, "(10^" + power + ")")) {
                String text = (digits + ten + (random.nextBoolean() ? "\u00A0ft" : " FEET"))
                        .replace('-', random.nextBoolean() ? '-' : '−');
                assertThat(Expression.evaluate(text, SCOPE).value())
                        .as(text)
                        .isCloseTo(metres, withinPercentage(1e-11));
            }
        }
    }
}
