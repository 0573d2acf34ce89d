package org.fahan.model.matrix;

/** An entry of a matrix, counted from 0: the arrow from the column's stage to the row's. */
public record Place(int row, int column) {}
