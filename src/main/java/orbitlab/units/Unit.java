package orbitlab.units;

/**
 * A unit of measurement.
 *
 * @param size one of it, in km, s and degrees
 */
public record Unit(String symbol, Dimension dimension, double size) {
    public static final Unit ONE = new Unit("", Dimension.NUMBER, 1);
    public static final Unit M = new Unit("m", Dimension.LENGTH, 1e-3);
    public static final Unit KM = new Unit("km", Dimension.LENGTH, 1);
    public static final Unit AU = new Unit("AU", Dimension.LENGTH, 149_597_870.7);
    public static final Unit SECOND = new Unit("s", Dimension.TIME, 1);
    public static final Unit MINUTE = new Unit("min", Dimension.TIME, 60);
    public static final Unit HOUR = new Unit("h", Dimension.TIME, 3600);
    public static final Unit DAY = new Unit("d", Dimension.TIME, 86_400);
    public static final Unit YEAR = new Unit("yr", Dimension.TIME, 365.25 * 86_400);
    public static final Unit DEGREE = new Unit("°", Dimension.ANGLE, 1);
    public static final Unit RADIAN = new Unit("rad", Dimension.ANGLE, 180 / Math.PI);
    public static final Unit M_PER_S = new Unit("m/s", Dimension.SPEED, 1e-3);
    public static final Unit KM_PER_S = new Unit("km/s", Dimension.SPEED, 1);
    public static final Unit M_PER_S2 = new Unit("m/s²", Dimension.ACCELERATION, 1e-3);
    public static final Unit KM3_PER_S2 = new Unit("km³/s²", Dimension.GM, 1);
    public static final Unit KM2_PER_S2 = new Unit("km²/s²", Dimension.ENERGY, 1);
    public static final Unit KM2_PER_S = new Unit("km²/s", Dimension.MOMENTUM, 1);

    /** How many of this unit a quantity is. */
    public double count(double quantity) {
        return quantity / size;
    }

    /** A result in this unit, to four or five significant figures. */
    public String format(double quantity) {
        return after(Figures.result(count(quantity)));
    }

    /** A quantity in this unit to at most some significant figures, without trailing zeros. */
    public String format(double quantity, int figures) {
        return after(Figures.atMost(count(quantity), figures));
    }

    /** A quantity as it would be typed in a field or a link. */
    public String typed(double quantity, int figures) {
        return after(Figures.typed(count(quantity), figures)).replace(Figures.SPACE, " ");
    }

    /** A heading such as "Time (min)". */
    public String heading(String name) {
        return symbol.isEmpty() ? name : name + " (" + symbol + ")";
    }

    /** This unit's symbol after a number that is already written. */
    public String after(String number) {
        return symbol.isEmpty() || symbol.equals(DEGREE.symbol) ? number + symbol : number + Figures.SPACE + symbol;
    }
}
