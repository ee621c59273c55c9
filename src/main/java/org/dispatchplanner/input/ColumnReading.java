package org.dispatchplanner.input;

/**
 * How one column of a table was understood.
 *
 * @param place the file, sheet and cell of its header
 * @param header as the user wrote it
 * @param meaning what it was taken for, with any change of units
 */
public record ColumnReading(String place, String header, String meaning) {}
