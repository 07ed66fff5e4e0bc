/** One reader for each part of a problem file. {@code TopLevelReader} calls them in turn and is the only way in. */
package stiff.input.problem;
