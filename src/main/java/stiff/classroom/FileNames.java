package stiff.classroom;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Turns users' ids into file names that are harmless, distinct and legal on every system. Files that were handed out are
 * matched by these names, so they may never change; the site's Slugs are free to, and therefore share no code with them.
 */
final class FileNames {
    private static final int LONGEST = 60;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9]+([._@-][A-Za-z0-9]+)*");
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private FileNames() {}

    /** The text itself if it is plain; otherwise its plain letters and a digest of the whole. */
    static String safe(String text) {
        if (text.length() <= LONGEST
                && PLAIN.matcher(text).matches()
                && !DEVICE.matcher(text).matches()) {
            return text;
        }
        String letters = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-");
        String start = letters.substring(0, Math.min(letters.length(), LONGEST / 2));
        return (start + "-" + Digest.of(text).toString(16).substring(0, 8))
                .replaceAll("-+", "-")
                .replaceFirst("^-", "");
    }
}
