package org.circpower.plugin;

/**
 * What a row of a sample holds, and so what a plug-in's arrays {@code first} and {@code second} do.
 */
public enum RowKind {
  /** Both hold angles. The null hypothesis is that they are independent. */
  TWO_ANGLES,
  /** The first holds angles and the second real numbers, with the same null hypothesis. */
  ANGLE_AND_NUMBER,
  /** The first holds angles, and the second is empty. The null hypothesis is uniformity. */
  ONE_ANGLE,
  /**
   * The first holds angles, and the second their groups, which are numbered from 1. The null
   * hypothesis is that all groups have one distribution.
   */
  ANGLE_AND_GROUP
}
