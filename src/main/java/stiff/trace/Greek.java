package stiff.trace;

import java.util.List;

/** The Greek letters that the symbols of formulas spell out. */
public final class Greek {
    private static final List<String> LETTERS = List.of("α", "β", "θ", "λ", "Δ", "Γ", "Σ");
    private static final List<String> NAMES = List.of("alpha", "beta", "theta", "lambda", "Delta", "Gamma", "Sigma");

    private Greek() {}

    /** Turns lambda_x into λ_x, and Delta_T into ΔT. */
    public static String letters(String symbol) {
        String text = symbol.replace("Delta_", "Delta");
        for (int i = 0; i < NAMES.size(); i++) {
            text = text.replace(NAMES.get(i), LETTERS.get(i));
        }
        return text;
    }

    /** With each letter as TeX's command for it. */
    public static String commands(String text) {
        String tex = text;
        for (int i = 0; i < NAMES.size(); i++) {
            if (tex.contains(LETTERS.get(i))) {
                tex = tex.replace(LETTERS.get(i), "\\" + NAMES.get(i) + " ");
            }
        }
        return tex;
    }
}
