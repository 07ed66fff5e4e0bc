/** Quizzes for learning platforms, made from the same blocks as the sheets. Start at {@link stiff.classroom.lms.Platform}. */
package stiff.classroom.lms;
