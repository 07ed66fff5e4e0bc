/** Documents as plain text, for a terminal. Start at TextWriter. */
package stiff.render.text;
