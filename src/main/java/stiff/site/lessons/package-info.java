/**
 * The site's lessons: Markdown with directives that draw on the solver. {@link stiff.site.lessons.Lessons} makes the
 * pages, and LessonBlocks carries out the directives of docs/lessons.md.
 */
package stiff.site.lessons;
