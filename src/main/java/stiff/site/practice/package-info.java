/**
 * Practice pages: {@link stiff.site.practice.PracticeSheet} is a sheet of empty matrices, and
 * {@link stiff.site.practice.Marks} the verdicts that its script looks up.
 */
package stiff.site.practice;
