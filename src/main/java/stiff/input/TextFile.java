package stiff.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a file into text, whichever of the usual encodings and line endings it was saved with. */
public final class TextFile {
    private static final String SAVE_AS_TEXT = "Save it as plain text, in UTF-8.";

    private TextFile() {}

    /** Reads and decodes a file, or throws an {@link InputException} that says why it cannot be read. */
    public static String read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, 0, "This is a folder, not a file.", "Name a file inside it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return decode(name, in.readNBytes(Limits.FILE_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new InputException(name, 0, "There is no such file.", "Check its name and its folder.");
        } catch (AccessDeniedException e) {
            throw new InputException(name, 0, "You may not read this file.", "Check its permissions.");
        } catch (IOException e) {
            throw new InputException(name, 0, "The file cannot be read (" + e.getMessage() + ").", "Check its path.");
        }
    }

    /** Decodes UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252. Lines then end in a line feed. */
    public static String decode(String name, byte[] bytes) {
        checkSize(name, bytes.length);
        String start = new String(bytes, 0, Math.min(bytes.length, 5), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")
                || start.startsWith("ÐÏ\21à")
                || start.equals("%PDF-")
                || start.equals("{\\rtf")) {
            throw new InputException(name, 0, "This is a word processor's, spreadsheet or PDF file.", SAVE_AS_TEXT);
        }
        Charset charset = marked(start);
        String text;
        try {
            text = (charset == null ? StandardCharsets.UTF_8 : charset)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            if (charset != null) {
                throw new InputException(name, 0, "The file starts as " + charset + " but is damaged.", SAVE_AS_TEXT);
            }
            text = western(name, bytes);
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(name, 0, "This is not a text file.", SAVE_AS_TEXT);
        }
        return plainLines(text);
    }

    private static String western(String name, byte[] bytes) {
        String text = new String(bytes, Charset.forName("windows-1252"));
        if (text.indexOf('\0') >= 0) {
            return text;
        }
        Pattern utf8Letter = Pattern.compile("[\\xC2-\\xC5\\xCE-\\xD1][\\x80-\\xBF]|\\xE2[\\x80-\\xBF]{2}");
        if (utf8Letter.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
            String damaged = new String(bytes, StandardCharsets.UTF_8);
            throw new InputException(
                    name,
                    lineAt(damaged, damaged.indexOf('\uFFFD')),
                    "The file mixes UTF-8 with another encoding.",
                    "Type this line again, and save the file as UTF-8.");
        }
        // Read as Windows-1252, another code page shows as unassigned bytes or as runs of accented letters and signs.
        Matcher foreign =
                Pattern.compile("\\uFFFD|ƒ.ƒ|[^\\x00-\\x7F\\u00A0“”‘’–—…]{4}").matcher(text);
        if (foreign.find()) {
            throw new InputException(
                    name,
                    lineAt(text, foreign.start()),
                    "The file's encoding is not UTF-8, UTF-16 or Windows-1252.",
                    SAVE_AS_TEXT);
        }
        return text;
    }

    /** The text of a line, counted from 1; empty past the end. */
    public static String line(String text, int number) {
        return text.lines().skip(number - 1L).findFirst().orElse("");
    }

    /** The line, counted from 1, that holds a character. */
    static int lineAt(String text, int index) {
        return (int) text.substring(0, index + 1).lines().count();
    }

    static void checkSize(String name, int size) {
        if (size > Limits.FILE_BYTES) {
            throw new InputException(
                    name,
                    0,
                    "The file is larger than the limit of " + Limits.FILE_BYTES / 1_000_000 + " MB.",
                    "Check that it is the right file, or make it smaller.");
        }
    }

    /** Joins accents to their letters, drops byte-order and end-of-file marks, and ends lines with a line feed. */
    static String plainLines(String text) {
        // Normalising takes quadratic time in the length of a pile of accents, which no language has.
        boolean joins =
                !isAscii(text) && !Pattern.compile("\\p{M}{30}").matcher(text).find();
        return (joins ? Normalizer.normalize(text, Normalizer.Form.NFC) : text)
                .replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    static boolean isAscii(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length == text.length();
    }

    /** The encoding that a byte-order mark shows, or the zero bytes around a first Latin letter. */
    private static @Nullable Charset marked(String start) {
        if (start.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (start.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        } else if (start.startsWith("þÿ") || start.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        } else if (start.startsWith("ÿþ") || start.startsWith("\0", 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("ï»¿") ? StandardCharsets.UTF_8 : null;
    }
}
