package orbitlab.units;

import java.util.OptionalDouble;

/**
 * A quantity that was typed.
 *
 * @param value in km, s and degrees
 * @param unit the unit it was typed in, or was taken to have; the first, if there were several
 * @param bare whether it was typed without a unit
 * @param otherValue its other reading: with its comma taken the other way, for decimals or for thousands, or if its {@link LostExponent} is a product
 */
public record Reading(double value, Unit unit, boolean bare, OptionalDouble otherValue) {}
