package orbitlab.tools.explore.downloads;

import java.util.List;
import java.util.stream.Stream;

/** The workbook's table of the whole family, from its slow end to the hyperbolas. Its times are exact, by Kepler's equation. */
final class FamilyFormulas {
    static final int STEPS = 40;

    /** The columns of what the charts show. */
    static final int LABEL = 0;

    static final int MINUTES = 1;
    static final int BURN = 2;

    private FamilyFormulas() {}

    /**
     * The formulas of a row, in the order of "downloads.family-table". The share in column D is 0 at the parabola that never
     * arrives and 1 at the other, and no row is exactly at either.
     */
    static List<String> row(int number) {
        return Stream.of(
                        "IF(opposite,G#,E#)",
                        "(K#-J#)*SQRT(ABS(E#/(1-H#^2))^3/grav)/60",
                        "v_circ*SQRT((F#-1)^2+G#^2)",
                        "0.15+(ROW()-2)/" + STEPS
                                + "*(IF(AND(delta_theta>180,NOT(opposite)),MIN(1.5,(1+p_par_1/(p_par_1-p_par_2))/2),1.5)-0.15)",
                        "IF(opposite,p_used,p_par_1+(p_par_2-p_par_1)*D#)",
                        "SQRT(E#/r_1)",
                        "IF(opposite,SQRT(2-E#/r_1)*(1-2*D#),((F#^2-1)*COS(sweep)+1-E#/r_2)/(F#*SIN(sweep)))",
                        "SQRT((F#^2-1)^2+(F#*G#)^2)",
                        "IF(H#=0,0,ATAN2(F#^2-1,F#*G#))",
                        meanAnomaly("I#"),
                        meanAnomaly("(I#+sweep)"))
                .map(formula -> formula.replace("#", Integer.toString(number)))
                .toList();
    }

    /** On an ellipse this form goes on growing past the farthest point, so that a difference needs no whole turn added. */
    private static String meanAnomaly(String angle) {
        String ellipse = "@-2*ATAN(H#*SIN(@)/(1+SQRT(1-H#^2)+H#*COS(@)))-H#*SQRT(1-H#^2)*SIN(@)/(1+H#*COS(@))";
        String hyperbola = "H#*SQRT(H#^2-1)*SIN(@)/(1+H#*COS(@))-2*ATANH(SQRT((H#-1)/(H#+1))*TAN(@/2))";
        return ("IF(H#<1," + ellipse + "," + hyperbola + ")").replace("@", angle);
    }
}
