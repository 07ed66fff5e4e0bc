/**
 * The problem as data: structure, loads and units. Axes are x right, y up, rotations counter-clockwise. Start at
 * {@link stiff.model.Problem}.
 */
package stiff.model;
