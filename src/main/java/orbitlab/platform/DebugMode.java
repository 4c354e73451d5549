package orbitlab.platform;

/** Whether -Dorbitlab.debug=true is set, as under the tests. A template's slip is then a fault, and faults are logged in full. */
public final class DebugMode {
    private DebugMode() {}

    public static boolean isOn() {
        return Boolean.getBoolean("orbitlab.debug");
    }
}
