package org.fahan.model.lineage;

/** Daughters of one group reared per woman of another, by those who marry young or old. */
public record Flow(GenerationGroup mothers, GenerationGroup daughters, boolean young, double rate) {
  int fahans() {
    return mothers.fahansToDaughters(young);
  }
}
