/** Traces and marked answers as JSON. Their keys are promised to users' programs. */
package stiff.render.json;
