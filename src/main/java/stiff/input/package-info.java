/**
 * Reads the files that people write, and says where and why one cannot be read. Start at {@code ProblemReader} or
 * {@code ProblemSet}; {@code TextFile}, {@code Yaml} and {@code Report} serve every kind of file.
 */
package stiff.input;
