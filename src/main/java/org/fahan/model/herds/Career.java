package org.fahan.model.herds;

/** Where a living manager began, and the herd he has now. */
public record Career(int startingHerd, int startingAge, int herd) {}
