package stiff.web;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stiff.input.TextFile;
import stiff.input.Words;
import stiff.model.NotationName;
import stiff.numbers.NumberStyle;
import stiff.render.Paper;
import stiff.render.Publisher;
import stiff.render.RenderOptions;
import stiff.worksheet.SheetKind;
import stiff.worksheet.SheetOptions;

/** The body and the options of a POST. */
final class Request {
    private static final int MOST_BYTES = 500_000;

    /** A browser that is cut off while it sends reports no server at all, so this much is read and dropped first. */
    private static final int MOST_DROPPED = 20_000_000;

    private final byte[] body;
    private final Map<String, String> options = new HashMap<>();

    Request(byte[] body, String query) {
        this.body = body;
        for (String pair : query.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            options.put(parts[0], parts.length == 2 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
        }
    }

    static Request read(HttpExchange exchange) throws IOException {
        InputStream in = exchange.getRequestBody();
        byte[] body = in.readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            int dropped = 0;
            while (dropped < MOST_DROPPED && in.readNBytes(MOST_BYTES).length > 0) {
                dropped += MOST_BYTES;
            }
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    "This is more than the " + MOST_BYTES / 1000
                            + " kB that the editor takes. Use the stiff solve and stiff check commands for larger files.");
        }
        return new Request(
                body, Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
    }

    byte[] body() {
        return body;
    }

    /** The body as a file's text, in any of the usual encodings. */
    String text() {
        return TextFile.decode(Posed.FILE, body);
    }

    private Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    boolean flag(String name) {
        return option(name).filter("true"::equals).isPresent();
    }

    /** The constant that an option names: joint-load is JOINT_LOAD. */
    <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        Map<String, E> byWord = new LinkedHashMap<>();
        Stream.of(type.getEnumConstants()).forEach(constant -> byWord.put(Words.fold(constant.name()), constant));
        return option(name)
                .map(word -> Optional.ofNullable(byWord.get(Words.fold(word)))
                        .orElseThrow(() -> new Refusal(
                                Refusal.BAD_REQUEST,
                                "Set " + name + " to " + Words.list(byWord.keySet(), "or") + ".")));
    }

    /** The style that the options ask for, with the meanings that they have for the solve command. */
    Publisher publisher() {
        NumberStyle numbers = NumberStyle.DEFAULT.withFractions(flag("fractions"));
        SheetOptions sheet = SheetOptions.DEFAULT
                .withNotation(choice("notation", NotationName.class).orElse(null))
                .withKind(choice("sheet", SheetKind.class).orElse(SheetKind.WORKED))
                .withNumbers(option("digits")
                        .map(Request::digits)
                        .map(numbers::withDigits)
                        .orElse(numbers));
        return new Publisher(
                sheet, new RenderOptions(choice("paper", Paper.class).orElse(Paper.A4), null));
    }

    private static int digits(String typed) {
        return IntStream.rangeClosed(1, NumberStyle.MAX_DIGITS)
                .filter(count -> typed.equals(Integer.toString(count)))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.BAD_REQUEST, "Set digits to a whole number from 1 to " + NumberStyle.MAX_DIGITS + "."));
    }
}
