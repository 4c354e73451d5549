package orbitlab.kit.problem;

import java.util.Map;
import orbitlab.mechanics.Ground;
import orbitlab.platform.text.Localizable;
import orbitlab.platform.text.Messages;

/** The bodies that a flight may start from the surface of. */
public enum SurfaceBody {
    EARTH,
    MOON,
    MARS;

    /** The options of a form's list. */
    public static Map<String, Localizable> options() {
        return Messages.options("problem.body.", values());
    }

    public Body body() {
        return Body.valueOf(name());
    }

    public Ground ground() {
        return new Ground(body().gm(), body().radius());
    }
}
