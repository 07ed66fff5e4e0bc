/** Numbers, arithmetic and units as books print them. Start at {@code Expression}. */
package stiff.input.value;
