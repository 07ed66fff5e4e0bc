/**
 * For instructors. {@link stiff.classroom.Assigner} gives each student a variant of each problem, with keys and quizzes,
 * and {@link stiff.classroom.Grader} marks what comes back. See docs/instructors.md.
 */
package stiff.classroom;
